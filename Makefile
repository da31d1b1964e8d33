# Every target sets up what it needs. SAGE=/path/to/sage uses that Sage; without it, passagemath is
# installed into a virtual environment.

VENV ?= .venv
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN | awk '{print $$1 < 8 ? $$1 : 8}')
PAGES ?= sage_osp_casimir doctests docs/*.rst $(BUILD)/README.rst

ifdef SAGE
# The newer sage command has no -python and no -t, but it can say which Python it runs.
ifeq ($(shell $(SAGE) -python -c 'print("yes")' 2>/dev/null),yes)
PYTHON := $(SAGE) -python
DOCTEST := $(SAGE) -t
else
PYTHON := $(shell $(SAGE) -c 'import sys; print(sys.executable)')
$(if $(PYTHON),,$(error SAGE=$(SAGE) does not run Sage: give the path of its sage command))
DOCTEST := $(PYTHON) -m sage.doctest
endif
# Tools that this Sage lacks go beside the checkout: its own directories may not be writable.
# Each target has a folder, because pip replaces the bin/ of one that it installs into twice.
TOOLS := $(abspath $(BUILD))/tools
INSTALL = $(shell $(PYTHON) -m pip --version >/dev/null 2>&1 && echo '$(PYTHON)' || echo python3) \
	-m pip install --quiet --upgrade --target $(TOOLS)/$@
else
override SAGE := $(abspath $(VENV))/bin/sage
PYTHON := $(abspath $(VENV))/bin/python
DOCTEST := $(SAGE) -t
INSTALL := $(PYTHON) -m pip install --quiet
READY := $(VENV)/.ready
export PATH := $(abspath $(VENV))/bin:$(PATH)
endif

export PYTHONPATH := $(CURDIR)$(if $(TOOLS),:$(TOOLS)/pytest:$(TOOLS)/lint:$(TOOLS)/docs)$(if $(PYTHONPATH),:$(PYTHONPATH))

# Installs those of the given packages that are missing. A plugin is imported without its prefix.
need = @missing=$$(for tool in $(1); do \
		$(PYTHON) -c "import $$(echo $$tool | sed s/pytest-//)" 2>/dev/null || echo $$tool; done); \
	[ -z "$$missing" ] || $(INSTALL) $$missing

.PHONY: demo sage test pytest doctest test-install lint docs benchmarks

demo: $(READY)
	@$(PYTHON) -m sage_osp_casimir

sage: $(READY)
	@mkdir -p $(BUILD) && echo 'from sage_osp_casimir import *' > $(BUILD)/init.sage
	@SAGE_STARTUP_FILE=$(abspath $(BUILD))/init.sage $(SAGE)

test: doctest pytest

pytest: $(READY)
	$(call need,pytest pytest-xdist distributed)
	$(PYTHON) -m pytest -q -n $(JOBS) -o cache_dir=$(BUILD)/pytest

# Sage's doctester does not read Markdown, so each fence of the README becomes a literal block.
doctest: $(READY)
	@mkdir -p $(BUILD) && sed -f tests/readme.sed README.md > $(BUILD)/README.rst
	$(DOCTEST) -p $(JOBS) --force-lib $(PAGES)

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
	for name in eigenvalues any_module general_weights q_numbers characters modules elements exact links_and_chains memory; do $(PYTHON) benchmarks/$$name.py || exit; done

$(VENV)/.ready:
	@echo "Installing passagemath into $(VENV): about 4 GB, and a few minutes."
	python3 -m venv $(VENV)
	@# pip falls silent while it unpacks, so the size is shown as it grows.
	@while sleep 10; do echo "... $$(du -sm $(VENV) 2>/dev/null | cut -f1) MB in $(VENV)"; done & \
		trap "kill $$!" EXIT; trap 'exit 130' INT TERM; \
		$(PYTHON) -m pip install --prefer-binary passagemath-standard
	@touch $@
