# What is particular to Windows: a cross-compiler, and the programs that start Java.

CC := x86_64-w64-mingw32-gcc
EXE := .exe
JAVA_HOME ?= $(firstword $(wildcard /usr/lib/jvm/java-17-openjdk-*))

override CFLAGS += -D_WIN32_WINNT=0x0A00 -DUNICODE -DWIN32_LEAN_AND_MEAN \
  -D_POSIX_THREAD_SAFE_FUNCTIONS
# travesty's results are signed, and its names for them unsigned where they are COM's.
override CFLAGS += -Wno-sign-compare
# Nothing is needed at run time but what Windows has. Only the hosts and tests use POSIX threads.
override LDFLAGS += -static -Wl,--no-insert-timestamp
LDLIBS := -lpthread -lavrt -lgdi32

# The tests that need what only the Linux build has: a locale made for them, and the sanitizers.
OTHERS_TESTS := text threads

LAUNCHER := src/launcher/c
PROGRAM_OBJECTS := $(OUT)/obj/program.o

all: $(OUT)/panlens.exe $(OUT)/panlens-java.exe

# On x86-64, the JNI of Linux has the types and the calls of that of Windows.
$(OUT)/obj/$(LAUNCHER)/%.o: override CFLAGS += -isystem $(JAVA_HOME)/include \
  -isystem $(JAVA_HOME)/include/linux

$(OUT)/panlens.exe: $(call objects,$(LAUNCHER)/panlens.c $(LAUNCHER)/jvm.c) $(PROGRAM_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -municode -o $@ $^

$(OUT)/panlens-java.exe: $(call objects,$(LAUNCHER)/java.c $(LAUNCHER)/jvm.c) $(PROGRAM_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -municode -o $@ $^

$(PROGRAM_OBJECTS): $(LAUNCHER)/program.rc $(LAUNCHER)/program.manifest
	@mkdir -p $(@D)
	x86_64-w64-mingw32-windres -I $(LAUNCHER) $< $@
