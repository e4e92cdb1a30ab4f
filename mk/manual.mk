# The pictures of the tutorial and of docs/applications.md, which are committed.

.PHONY: manual-figures

manual-figures: $(PROGRAM) ## Draw the pictures in docs/figures again
	@command -v dot >/dev/null || sh scripts/packages.sh install extras
	$(PROGRAM) schedule examples/jobs.csv --speeds 3,2 --gantt docs/figures/gantt.svg >/dev/null
	for step in 2 3 4; do \
		$(PROGRAM) solve examples/exchange.pmf --stop-after $$step --dot $(BUILD)/step.dot \
			>/dev/null && dot -Tsvg $(BUILD)/step.dot -o docs/figures/exchange-$$step.svg || exit; \
	done
