# Installing. DESTDIR goes in front of every path, for packagers.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
INSTALL ?= install
MANUAL := $(BUILD)/polyflow.1

.PHONY: install uninstall

$(MANUAL): $(PROGRAM) scripts/manual.sh
	@sh scripts/manual.sh $(PROGRAM) >$@

# $(call pc_path,PATH): for a sed replacement that ends up in a .pc file, where blanks are escaped.
blank := $(subst ,, )
pc_path = $(subst $(blank),\\ ,$(subst &,\&,$(1)))

# The loader's cache is renewed only by root, and only outside DESTDIR.
RENEW_CACHE = if [ -z '$(DESTDIR)' ] && [ "$$(id -u)" -eq 0 ]; then $(LDCONFIG) || true; fi
LDCONFIG ?= ldconfig

install: all $(MANUAL) ## Install the command, libraries, header and manual (PREFIX, DESTDIR)
	$(INSTALL) -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(LIBDIR)' '$(DESTDIR)$(INCLUDEDIR)' \
		'$(DESTDIR)$(MANDIR)/man1' '$(DESTDIR)$(PKGCONFIGDIR)'
	$(INSTALL) -m 755 $(PROGRAM) '$(DESTDIR)$(BINDIR)/polyflow'
	$(INSTALL) -m 644 include/polyflow.h '$(DESTDIR)$(INCLUDEDIR)/polyflow.h'
	$(INSTALL) -m 644 $(MANUAL) '$(DESTDIR)$(MANDIR)/man1/polyflow.1'
	@set -e; for name in $(LIBRARY_NAMES); do \
		echo "install lib$$name and $$name.pc"; \
		$(INSTALL) -m 644 $(LIBRARY_DIR)/lib$$name.a $(LIBRARY_DIR)/lib$$name.so.$(VERSION) \
			'$(DESTDIR)$(LIBDIR)'; \
		ln -sf lib$$name.so.$(VERSION) '$(DESTDIR)$(LIBDIR)'/lib$$name.so.$(ABI); \
		ln -sf lib$$name.so.$(ABI) '$(DESTDIR)$(LIBDIR)'/lib$$name.so; \
		sed -e 's|@PREFIX@|$(call pc_path,$(PREFIX))|' -e 's|@LIBDIR@|$(call pc_path,$(LIBDIR))|' \
			-e 's|@INCLUDEDIR@|$(call pc_path,$(INCLUDEDIR))|' -e 's|@VERSION@|$(VERSION)|' \
			api/$$name.pc.in >'$(DESTDIR)$(PKGCONFIGDIR)'/$$name.pc; \
		chmod 644 '$(DESTDIR)$(PKGCONFIGDIR)'/$$name.pc; \
	done
	@$(RENEW_CACHE)

uninstall: ## Remove what `install` put there
	rm -f '$(DESTDIR)$(BINDIR)/polyflow' '$(DESTDIR)$(INCLUDEDIR)/polyflow.h' \
		'$(DESTDIR)$(MANDIR)/man1/polyflow.1'
	for name in $(LIBRARY_NAMES); do \
		rm -f '$(DESTDIR)$(PKGCONFIGDIR)'/$$name.pc; \
		for suffix in a so so.$(ABI) so.$(VERSION); do \
			rm -f '$(DESTDIR)$(LIBDIR)'/lib$$name.$$suffix; \
		done; \
	done
	@$(RENEW_CACHE)
