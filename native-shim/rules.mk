# How the project's C is compiled. The Makefiles of native-shim, hosts and dist include this.
#
#   make [SYSTEM=windows | SANITIZE=address,undefined | SANITIZE=thread]
#   make CC=aarch64-linux-gnu-gcc OUT=target/native-linux-aarch64

SYSTEM ?= linux

# Where clap/ and travesty/ are. Debian's dpf-source puts them here.
PLUGIN_HEADERS ?= /usr/share/dpf/distrho/src

comma := ,
VARIANT := $(firstword $(subst $(comma), ,$(SANITIZE)) $(filter-out linux,$(SYSTEM)))
OUT ?= target/native$(VARIANT:%=-%)
SHIM := ../native-shim/src/main/c
HOSTS := ../hosts/src/main/c

# Sources are named from the folder above, so that any module's can be given.
objects = $(patsubst ../%.c,$(OUT)/obj/%.o,$(wildcard $(1)))

CFLAGS ?= -O2 -g
override CFLAGS += -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -ffp-contract=off -MMD -MP \
  -iquote $(SHIM) -iquote $(SHIM)/$(SYSTEM) -isystem $(PLUGIN_HEADERS)
ifdef SANITIZE
override CFLAGS += -fsanitize=$(SANITIZE) -fno-sanitize-recover=all -fno-omit-frame-pointer
endif

# A plugin interface fixes each function's parameters, needed or not. travesty extends a struct by
# naming another inside it.
FORMAT_FLAGS := -Wno-unused-parameter -fms-extensions

ifeq ($(SYSTEM),windows)
CC := x86_64-w64-mingw32-gcc
EXE := .exe
override CFLAGS += -D_WIN32_WINNT=0x0A00 -DUNICODE -DWIN32_LEAN_AND_MEAN \
  -D_POSIX_THREAD_SAFE_FUNCTIONS
# travesty's results are signed, and its names for them unsigned where they are COM's.
override CFLAGS += -Wno-sign-compare
# Nothing is needed at run time but what Windows has. Only the hosts and tests use POSIX threads.
override LDFLAGS += -static -Wl,--no-insert-timestamp
LDLIBS := -lpthread -lavrt -lgdi32
MANIFEST := $(OUT)/obj/program.o
else
override CFLAGS += -fPIC -fvisibility=hidden -pthread \
  -isystem /usr/include/dbus-1.0 -isystem $(firstword $(wildcard /usr/lib/*/dbus-1.0/include))
LIBRARY_FLAGS := -Wl,-z,defs,-z,now,-z,relro
LDLIBS := -lm -ldl
endif

LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

.PHONY: all
all:

$(OUT)/obj/%.o: ../%.c Makefile ../native-shim/rules.mk
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(OUT)/obj/program.o: $(HOSTS)/windows/program.rc $(HOSTS)/windows/program.manifest
	@mkdir -p $(@D)
	x86_64-w64-mingw32-windres -I $(<D) $< $@

.SECONDARY:
-include $(shell find $(OUT)/obj -name '*.d' 2>/dev/null)
