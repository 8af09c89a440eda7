# What is particular to Linux. For ARM: make CC=aarch64-linux-gnu-gcc OUT=target/native-linux-aarch64

override CFLAGS += -fPIC -fvisibility=hidden -pthread
LIBRARY_FLAGS := -Wl,-z,defs,-z,now,-z,relro
LDLIBS := -lm -ldl
