# Builds the shim and its test hosts. Maven runs this once it has generated the tables.
#
#   make [SYSTEM=windows | SANITIZE=address,undefined | SANITIZE=thread] [all | tests]

SYSTEM ?= linux

# Where clap/ and travesty/ are. Debian's dpf-source puts them here.
PLUGIN_HEADERS ?= /usr/share/dpf/distrho/src
GENERATED ?= target/generated-c

comma := ,
VARIANT := $(firstword $(subst $(comma), ,$(SANITIZE)) $(filter-out linux,$(SYSTEM)))
OUT ?= target/native$(VARIANT:%=-%)
SRC := src/main/c
HOSTS := ../hosts/src/main/c
TEST := src/test/c

CFLAGS ?= -O2 -g
override CFLAGS += -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -ffp-contract=off -MMD -MP \
  $(addprefix -iquote ,$(SRC) $(SRC)/$(SYSTEM) $(HOSTS) $(TEST) $(GENERATED)) \
  -isystem $(PLUGIN_HEADERS)
ifdef SANITIZE
override CFLAGS += -fsanitize=$(SANITIZE) -fno-sanitize-recover=all -fno-omit-frame-pointer
endif

objects = $(patsubst %.c,$(OUT)/obj/%.o,$(wildcard $(1)))

.PHONY: all tests list-tests
all:
include $(SYSTEM).mk

CORE_OBJECTS := $(call objects,$(SRC)/core/*.c $(SRC)/link/*.c $(SRC)/$(SYSTEM)/*.c) \
  $(OUT)/obj/$(GENERATED)/tables.o
FORMAT_OBJECTS := $(call objects,$(SRC)/clap/*.c $(SRC)/vst3/*.c)
HOST_OBJECTS := $(call objects,$(HOSTS)/$(SYSTEM)/*.c) $(PROGRAM_OBJECTS)

# linux_NAME_test.c is for that system alone, and so is windows_NAME_test.c.
TESTS := $(patsubst $(TEST)/%.c,%,$(wildcard $(TEST)/*_test.c))
TESTS := $(filter-out linux_% windows_% $(OTHERS_TESTS:=_test),$(TESTS)) $(filter $(SYSTEM)_%,$(TESTS))

# One library is the CLAP plugin, the VST3 plugin and the link that the Java processes bind.
LIBRARY := $(OUT)/Panlens.clap

all: $(LIBRARY) $(OUT)/panlens-clap-host$(EXE)
tests: $(TESTS:%=$(OUT)/%$(EXE))
list-tests:
	@echo $(TESTS)

$(LIBRARY): $(CORE_OBJECTS) $(FORMAT_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared $(LIBRARY_FLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/panlens-clap-host$(EXE): $(call objects,$(HOSTS)/clap-host/*.c) $(HOST_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/%_test$(EXE): $(OUT)/obj/$(TEST)/%_test.o \
    $(call objects,$(TEST)/support/*.c $(TEST)/$(SYSTEM)/*.c) $(CORE_OBJECTS) $(FORMAT_OBJECTS) \
    $(PROGRAM_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/obj/%.o: %.c Makefile $(SYSTEM).mk
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

.SECONDARY:
-include vst3.mk
-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
