# Builds the shim and its tests. Maven runs this once it has generated the tables.
# rules.mk has the options.

include rules.mk

TEST := ../native-shim/src/test/c
GENERATED := ../native-shim/target/generated-c
override CFLAGS += -iquote $(GENERATED)

FORMAT_OBJECTS := $(call objects,$(SHIM)/clap/*.c $(SHIM)/vst3/*.c)
OBJECTS := $(call objects,$(SHIM)/core/*.c $(SHIM)/link/*.c $(SHIM)/$(SYSTEM)/*.c \
  $(GENERATED)/tables.c) $(FORMAT_OBJECTS)
$(FORMAT_OBJECTS): override CFLAGS += $(FORMAT_FLAGS)

# One library is the CLAP plugin, the VST3 plugin and the link that the Java processes bind.
all: $(OUT)/Panlens.clap
$(OUT)/Panlens.clap: $(OBJECTS)
	$(LINK) -shared $(LIBRARY_FLAGS)

# linux_NAME_test.c is for that system alone, and so is windows_NAME_test.c. Two more need what only
# the Linux build has: a locale made for them, and the sanitizers.
OTHERS_TESTS := $(if $(filter linux,$(SYSTEM)),windows_%,linux_% text_test threads_test)
TESTS := $(filter-out $(OTHERS_TESTS),$(basename $(notdir $(sort $(wildcard $(TEST)/*_test.c)))))
TEST_SUPPORT := $(call objects,$(TEST)/support/*.c $(TEST)/$(SYSTEM)/*.c $(TEST)/vst3/*.c \
  $(HOSTS)/vst3-host/changes.c $(HOSTS)/vst3-host/session.c)
$(TEST_SUPPORT) $(call objects,$(TEST)/*.c): \
  override CFLAGS += $(FORMAT_FLAGS) -iquote $(TEST) -iquote $(HOSTS)

.PHONY: tests list-tests check-cycles
tests: $(TESTS:%=$(OUT)/%$(EXE))
list-tests:
	@echo $(TESTS)

$(OUT)/linux_rtkit_test: LDLIBS += -ldbus-1
$(OUT)/slow_start_test$(EXE): LDLIBS += -Wl,--wrap=pl_now,--wrap=pl_sleep_on
$(OUT)/%_test$(EXE): $(OUT)/obj/native-shim/src/test/c/%_test.o $(TEST_SUPPORT) $(OBJECTS) $(MANIFEST)
	$(LINK)

# Fails, and names the files, if some of them use each other in a circle.
check-cycles: $(OBJECTS)
	nm --print-file-name --extern-only $^ | awk -F '[: ]+' ' \
	  $$(NF - 1) == "U" { users[$$NF] = users[$$NF] " " $$1; next } { home[$$NF] = $$1 } \
	  END { for (name in home) for (i = split(users[name], user, " "); i; i--) \
	    print user[i], home[name] }' | tsort >/dev/null
