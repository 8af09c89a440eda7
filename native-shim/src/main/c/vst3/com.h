// Reference-counted objects with several interfaces, which is how VST3 sees a C++ class.
// Everything here is [thread-safe].
#pragma once

#include "vst3/abi.h"

#include <stdatomic.h>
#include <stddef.h>

typedef struct com_object com_object;

// What an interface pointer points at.
typedef struct {
  const void *methods;
  com_object *object;
  const uint8_t *iids[3]; // the interface and those that it extends, FUnknown aside
} com_interface;

enum { COM_MAX_INTERFACES = 8 };

// The first member of the struct that it stands for.
struct com_object {
  atomic_uint references;
  void (*destroy)(void *object);                // null for an object that is not on the heap
  com_interface interfaces[COM_MAX_INTERFACES]; // the first one answers for FUnknown
};

// Ties the interfaces to the object and gives the caller the first reference.
void com_init(com_object *object);

// The object behind the `self` of any of its methods.
static inline void *com_owner(void *self) {
  return ((com_interface *)self)->object;
}

v3_result com_query(void *self, const v3_tuid iid, void **iface);
uint32_t com_ref(void *self);
uint32_t com_unref(void *self);

// Starts every table of methods.
#define COM_METHODS .query_interface = com_query, .ref = com_ref, .unref = com_unref

// These two work on the other side's objects as well, and accept null.
void *com_ask(void *unknown, const v3_tuid iid); // a new reference, or null
void com_release(void *unknown);
