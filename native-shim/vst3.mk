# The VST3 host and tests. The Makefile includes this.

VST3_HOST_MAIN := $(call objects,$(HOSTS)/vst3-host/main.c)
VST3_HOST_OBJECTS := $(filter-out $(VST3_HOST_MAIN),$(call objects,$(HOSTS)/vst3-host/*.c))
VST3_TESTS := $(patsubst %,$(OUT)/%$(EXE),$(filter vst3_% windows_view_%,$(TESTS)))

# travesty extends a struct by naming another inside it. An interface fixes each method's
# parameters, needed or not.
$(OUT)/obj/$(SRC)/vst3%.o $(OUT)/obj/$(HOSTS)/vst3%.o $(OUT)/obj/$(TEST)/vst3%.o \
    $(OUT)/obj/$(TEST)/windows_view%.o: \
  override CFLAGS += -fms-extensions -Wno-unused-parameter

all: $(OUT)/panlens-vst3-host$(EXE)

$(OUT)/panlens-vst3-host$(EXE): $(VST3_HOST_MAIN) $(VST3_HOST_OBJECTS) $(HOST_OBJECTS) \
    $(call objects,$(SRC)/vst3/com.c $(SRC)/vst3/utf16.c)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/panlens-clap-host$(EXE): $(VST3_HOST_OBJECTS) \
    $(call objects,$(HOSTS)/vst3-bridge/*.c $(SRC)/vst3/com.c $(SRC)/vst3/utf16.c)

$(VST3_TESTS): $(VST3_HOST_OBJECTS) $(call objects,$(TEST)/vst3/*.c)
