#include "vst3/com.h"

void com_init(com_object *object) {
  atomic_init(&object->references, 1);
  for (size_t i = 0; i < COM_MAX_INTERFACES; i++)
    object->interfaces[i].object = object;
}

static bool implements(const com_interface *iface, const v3_tuid iid) {
  for (size_t i = 0; i < sizeof iface->iids / sizeof *iface->iids && iface->iids[i]; i++)
    if (v3_tuid_match(iface->iids[i], iid))
      return true;
  return v3_tuid_match(v3_funknown_iid, iid);
}

v3_result com_query(void *self, const v3_tuid iid, void **iface) {
  if (!iid || !iface)
    return V3_INVALID_ARG;
  com_object *object = com_owner(self);
  for (size_t i = 0; i < COM_MAX_INTERFACES; i++) {
    if (implements(&object->interfaces[i], iid)) {
      com_ref(self);
      *iface = &object->interfaces[i];
      return V3_OK;
    }
  }
  *iface = NULL;
  return V3_NO_INTERFACE;
}

uint32_t com_ref(void *self) {
  com_object *object = com_owner(self);
  return atomic_fetch_add(&object->references, 1) + 1;
}

uint32_t com_unref(void *self) {
  com_object *object = com_owner(self);
  uint32_t left = atomic_fetch_sub(&object->references, 1) - 1;
  if (left == 0 && object->destroy)
    object->destroy(object);
  return left;
}

void *com_ask(void *unknown, const v3_tuid iid) {
  void *iface = NULL;
  if (!unknown || V3_CALL((struct v3_funknown **)unknown, query_interface, iid, &iface) != V3_OK)
    return NULL;
  return iface;
}

void com_release(void *unknown) {
  if (unknown)
    V3_CALL((struct v3_funknown **)unknown, unref);
}
