# Experiments (docs/experiments.md) and the soak test (docs/contributing.md).

.PHONY: experiments experiments-quick experiments-large experiments-costs soak

# Names reach the script through the environment, so neither make nor the shell expands them.
unexport PLAN OUT
experiments experiments-quick experiments-large experiments-costs: export EXPERIMENT_OUT := $(value OUT)
experiments: export EXPERIMENT_PLAN := $(value PLAN)
experiments-quick: export EXPERIMENT_PLAN := plans/quick.plan
experiments-large: export EXPERIMENT_PLAN := plans/large.plan
experiments-costs: export EXPERIMENT_PLAN := plans/costs.plan

experiments: ## Run the default plan into results/, or PLAN=FILE into OUT=DIR
experiments-quick: ## Run a plan of a few seconds into results/quick/
experiments-large: ## Run networks of up to a million arcs into results/large/
experiments-costs: ## Run networks with costs and lower bounds into results/costs/
experiments experiments-quick experiments-large experiments-costs: $(PROGRAM) | need-plots
	@sh scripts/run-plan.sh $(PROGRAM) $(if $(JOBS),--jobs $(JOBS)) $(if $(SHARD),--shard $(SHARD)) \
		$(if $(filter-out 0,$(FRESH)),--fresh) $(if $(filter-out 0,$(DRY_RUN)),--dry-run)

SOAK := $(BUILD)/tests/experiments/soak

$(SOAK): $(SOAK).o $(BUILD)/cli/progress.o $(ARCHIVE)
	@$(LINK) $^ $(LIBS) -o $@

soak: $(SOAK) ## Cross-check engine, LP and verifiers on a million small instances without costs and a million with, or COUNT=N of FAMILIES=...
	@$(SOAK) $(or $(COUNT),1000000) $(BUILD)/soak-failures $(FAMILIES)

# The commit is recorded when a source changes, so a commit that changes none keeps the build.
COMMIT = $(shell test -e .git && git describe --always --abbrev=40 --dirty --exclude='*' 2>/dev/null)
$(BUILD)/experiments/run/provenance.o: $(call sources,$(PARTS) cli) \
	$(wildcard $(addsuffix /*.h,$(PARTS) cli) $(addsuffix /*/*.h,$(PARTS)))
$(BUILD)/experiments/run/provenance.o: private LANGUAGE += \
	$(addprefix -DPOLYFLOW_COMMIT=,$(patsubst %,'"%"',$(COMMIT)))

# Copies of the command and the soak whose engines and LP go wrong on demand, for the tests.
FAULTY := $(BUILD)/tests/experiments/faulty-polyflow
FAULTY_SOAK := $(BUILD)/tests/experiments/faulty-soak
WRAP_PARTIES := -Wl,--wrap=engine_solve,--wrap=lp_solve,--wrap=cost_solve,--wrap=lp_solve_costs_and_report

$(FAULTY): $(BUILD)/tests/experiments/faults.o $(call objects,cli) $(ARCHIVE)
	@$(LINK) $^ $(WRAP_PARTIES) $(LIBS) -o $@

$(FAULTY_SOAK): $(BUILD)/tests/experiments/faults.o $(SOAK).o $(BUILD)/cli/progress.o $(ARCHIVE)
	@$(LINK) $^ $(WRAP_PARTIES) $(LIBS) -o $@

check: $(if $(filter tests/experiments/%.sh,$(wildcard tests/$(TESTS)* tests/$(TESTS)*/*)),$(FAULTY) $(SOAK) $(FAULTY_SOAK))
