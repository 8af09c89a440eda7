# Builds the shim and its test hosts. Maven runs this once it has generated the tables.
#
#   make [SANITIZE=address,undefined | thread] [all | tests]

# Where clap/ and travesty/ are. Debian's dpf-source puts them here.
PLUGIN_HEADERS ?= /usr/share/dpf/distrho/src
GENERATED ?= target/generated-c

comma := ,
OUT ?= target/native$(if $(SANITIZE),-$(firstword $(subst $(comma), ,$(SANITIZE))))
SRC := src/main/c
HOSTS := src/hosts/c
TEST := src/test/c

CFLAGS ?= -O2 -g
override CFLAGS += -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -fPIC -fvisibility=hidden \
  -ffp-contract=off -pthread -MMD -MP -iquote $(SRC) -iquote $(HOSTS) -iquote $(TEST) -iquote $(GENERATED) \
  -isystem $(PLUGIN_HEADERS)
ifdef SANITIZE
override CFLAGS += -fsanitize=$(SANITIZE) -fno-sanitize-recover=all -fno-omit-frame-pointer
endif
LDLIBS := -lm

objects = $(patsubst %.c,$(OUT)/obj/%.o,$(1))

CORE_OBJECTS := $(call objects,$(wildcard $(SRC)/core/*.c $(SRC)/link/*.c $(SRC)/linux/*.c) \
  $(GENERATED)/tables.c)
FORMAT_OBJECTS := $(call objects,$(wildcard $(SRC)/clap/*.c $(SRC)/vst3/*.c))

# One library is the CLAP plugin, the VST3 plugin and the link that the Java processes bind.
LIBRARY := $(OUT)/Panlens.clap

.PHONY: all tests
all: $(LIBRARY) $(OUT)/panlens-clap-host
tests: $(patsubst $(TEST)/%.c,$(OUT)/%,$(wildcard $(TEST)/*_test.c))

$(LIBRARY): $(CORE_OBJECTS) $(FORMAT_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-z,defs,-z,now,-z,relro -o $@ $^ $(LDLIBS)

$(OUT)/panlens-clap-host: $(call objects,$(wildcard $(HOSTS)/clap-host/*.c))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS) -ldl

$(OUT)/%_test: $(OUT)/obj/$(TEST)/%_test.o $(call objects,$(wildcard $(TEST)/support/*.c $(TEST)/linux/*.c)) \
    $(CORE_OBJECTS) $(FORMAT_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

.SECONDARY:
-include vst3.mk
-include $(shell find $(OUT)/obj -name '*.d' 2>/dev/null)
