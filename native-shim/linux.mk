# What is particular to Linux. For ARM: make CC=aarch64-linux-gnu-gcc OUT=target/native-linux-aarch64

override CFLAGS += -fPIC -fvisibility=hidden -pthread \
  -isystem /usr/include/dbus-1.0 -isystem $(firstword $(wildcard /usr/lib/*/dbus-1.0/include))
LIBRARY_FLAGS := -Wl,-z,defs,-z,now,-z,relro
LDLIBS := -lm -ldl

$(OUT)/linux_rtkit_test: LDLIBS += -ldbus-1
