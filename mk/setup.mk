# System packages. A target that needs a group of scripts/packages.sh depends on need-GROUP.
# When `setup` is among the goals, those checks wait for it, so that -j is safe.

NEEDS := $(addprefix need-,build check plots)
.PHONY: setup $(NEEDS)

setup: ## Install the Debian packages that are missing
	@CC='$(CC)' sh scripts/packages.sh install build check plots

$(NEEDS): need-%: $(filter setup,$(MAKECMDGOALS))
	@CC='$(CC)' sh scripts/packages.sh require $*
