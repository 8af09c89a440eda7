# Builds the two hosts. ../native-shim/rules.mk has the options.

include ../native-shim/rules.mk

override CFLAGS += $(FORMAT_FLAGS) -iquote $(HOSTS)

COMMON := $(call objects,$(HOSTS)/$(SYSTEM)/*.c $(HOSTS)/vst3-host/changes.c \
  $(HOSTS)/vst3-host/session.c $(SHIM)/vst3/com.c $(SHIM)/vst3/utf16.c) $(MANIFEST)

all: $(OUT)/panlens-clap-host$(EXE) $(OUT)/panlens-vst3-host$(EXE)

$(OUT)/panlens-clap-host$(EXE): $(call objects,$(HOSTS)/clap-host/*.c $(HOSTS)/vst3-bridge/*.c) \
    $(COMMON)
	$(LINK)

$(OUT)/panlens-vst3-host$(EXE): $(call objects,$(HOSTS)/vst3-host/*.c) $(COMMON)
	$(LINK)
