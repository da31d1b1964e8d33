# Every target sets up what it needs. SAGE=/path/to/sage uses that Sage; without it, passagemath is
# installed into a virtual environment.

VENV ?= .venv
BUILD ?= build

ifdef SAGE
PYTHON := $(SAGE) -python
# Tools that this Sage lacks go beside the checkout: its own directories may not be writable.
# Each target has a folder, because pip replaces the bin/ of one that it installs into twice.
TOOLS := $(abspath $(BUILD))/tools
INSTALL = $(shell $(PYTHON) -m pip --version >/dev/null 2>&1 && echo '$(PYTHON)' || echo python3) \
	-m pip install --quiet --upgrade --target $(TOOLS)/$@
else
override SAGE := $(abspath $(VENV))/bin/sage
PYTHON := $(abspath $(VENV))/bin/python
INSTALL := $(PYTHON) -m pip install --quiet
READY := $(VENV)/.ready
export PATH := $(abspath $(VENV))/bin:$(PATH)
endif

export PYTHONPATH := $(CURDIR)$(if $(TOOLS),:$(TOOLS)/pytest:$(TOOLS)/lint:$(TOOLS)/docs)$(if $(PYTHONPATH),:$(PYTHONPATH))

# Installs those of the given modules that are missing.
need = @missing=$$(for tool in $(1); do $(PYTHON) -c "import $$tool" 2>/dev/null || echo $$tool; done); \
	[ -z "$$missing" ] || $(INSTALL) $$missing

.PHONY: demo sage test pytest doctest test-install lint docs benchmarks

demo: $(READY)
	@$(PYTHON) -m sage_osp_casimir

sage: $(READY)
	@mkdir -p $(BUILD) && echo 'from sage_osp_casimir import *' > $(BUILD)/init.sage
	@SAGE_STARTUP_FILE=$(abspath $(BUILD))/init.sage $(SAGE)

test: doctest pytest

pytest: $(READY)
	$(call need,pytest distributed)
	$(PYTHON) -m pytest -q -o cache_dir=$(BUILD)/pytest

# Sage's doctester does not read Markdown, so each fence of the README becomes a literal block.
doctest: $(READY)
	@mkdir -p $(BUILD) && sed -f tests/readme.sed README.md > $(BUILD)/README.rst
	$(SAGE) -t --force-lib sage_osp_casimir doctests docs/*.rst $(BUILD)/README.rst

test-install: $(READY)
	bash tests/install.sh $(PYTHON)

lint: $(READY)
	$(call need,ruff mypy)
	$(PYTHON) -m ruff check .
	$(PYTHON) -m mypy

docs: $(READY)
	$(call need,sphinx furo)
	$(PYTHON) -m sphinx -W --keep-going -q -c docs . $(BUILD)/html
	@echo "Open $(BUILD)/html/docs/index.html"

benchmarks: $(READY)
	for name in eigenvalues any_module characters modules structure elements against_first_release memory; do $(PYTHON) benchmarks/$$name.py || exit; done

$(VENV)/.ready:
	@echo "Installing passagemath into $(VENV): about 4 GB, and a few minutes."
	python3 -m venv $(VENV)
	$(INSTALL) --prefer-binary passagemath-standard
	@touch $@
