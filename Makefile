# Builds polyflow. Each file in mk/ adds the targets of one job; `make help` lists them.

VERSION := 1.1.0
# Only an argument of make changes this: conda sets BUILD in the environment, to mean another thing.
BUILD := build
override BUILD := $(patsubst ~/%,$(HOME)/%,$(BUILD))
ifneq ($(words $(BUILD)),1)
$(error BUILD must name one folder, without blanks)
endif
CFLAGS ?= -O2 -g

WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
# The files in model/kinds/ that the table of model/function.c does not name.
KINDS := $(sort $(basename $(notdir $(wildcard model/kinds/*.c))))
FURTHER_KINDS := $(strip $(foreach name,$(KINDS), \
	$(if $(findstring &$(name)_kind,$(file <model/function.c)),,KIND($(name)))))
# No fused multiply-add: floating-point results are then the same with every compiler.
LANGUAGE := -std=c11 -D_GNU_SOURCE -DPOLYFLOW_VERSION='"$(VERSION)"' -ffp-contract=off \
	-DFURTHER_KINDS='$(FURTHER_KINDS)' -iquote . -Iinclude
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(WERROR) -fPIC -fvisibility=hidden $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)
CORE_LIBS := -lgmp -lz -lm
LIBS := -lglpk $(CORE_LIBS) -pthread

# $(call objects,FOLDERS): the objects of all sources in those folders, but for a main/ of a program.
sources = $(sort $(shell find $(wildcard $(1)) /dev/null -name main -prune -o -name '*.c' -print))
objects = $(patsubst %.c,$(BUILD)/%.o,$(call sources,$(1)))

PARTS := base model engine lp gen verify apps api experiments
ARCHIVE := $(BUILD)/parts.a
PROGRAM := $(BUILD)/polyflow

.DELETE_ON_ERROR:
.PHONY: all program build-folder clean help

all: program ## Build the command and the libraries
program: $(PROGRAM)

build-folder:
	@sh scripts/build-folder.sh make '$(BUILD)'

$(BUILD)/%.o: %.c Makefile | need-build build-folder
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(COMPILE) -MMD -MP -c $< -o $@

# The folder changes when a kind comes or goes.
$(BUILD)/model/function.o: model/kinds

$(ARCHIVE): $(call objects,$(PARTS))
	@rm -f $@
	@$(AR) qcs $@ $^

$(PROGRAM): $(call objects,cli) $(ARCHIVE)
	@echo "LD $@"
	@$(LINK) $^ $(LIBS) -o $@

clean: ## Remove all that was built
	@sh scripts/build-folder.sh remove '$(BUILD)'

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-20s %s\n", $$1, $$2 }' Makefile mk/*.mk

include $(sort $(wildcard mk/*.mk))
-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
