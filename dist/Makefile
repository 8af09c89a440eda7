# Builds the programs that start Java on Windows.

SYSTEM := windows
include ../native-shim/rules.mk

LAUNCHER := ../dist/src/main/c
JAVA_HOME ?= $(firstword $(wildcard /usr/lib/jvm/java-17-openjdk-*))

# On x86-64, the JNI of Linux has the types and the calls of that of Windows.
override CFLAGS += -isystem $(JAVA_HOME)/include -isystem $(JAVA_HOME)/include/linux

all: $(OUT)/panlens.exe $(OUT)/panlens-java.exe

$(OUT)/panlens.exe: $(call objects,$(LAUNCHER)/panlens.c $(LAUNCHER)/embedded_jvm.c) $(MANIFEST)
	$(LINK) -municode

$(OUT)/panlens-java.exe: $(call objects,$(LAUNCHER)/java.c $(LAUNCHER)/embedded_jvm.c) $(MANIFEST)
	$(LINK) -municode
