#include "vst3/project.h"

#include "vst3/utf16.h"

enum { PATH_LENGTH = 1024 };

static void search(vst3_instance *instance, int16_t wide[PATH_LENGTH], bool is_folder) {
  char place[3 * PATH_LENGTH];
  wide[PATH_LENGTH - 1] = 0;
  utf8_from_utf16(place, sizeof place, wide);
  pl_find_side_file(instance->core, place, is_folder);
}

void vst3_find_side_file(vst3_instance *instance, struct v3_bstream **state) {
  int16_t wide[PATH_LENGTH] = {0};
  struct v3_stream_attributes **stream = com_ask(state, v3_stream_attributes_iid);
  v3_attribute_list **attributes = stream ? V3_CALL(stream, get_attributes) : NULL;
  // Hosts disagree on whether the size counts bytes or characters; this is safe for both.
  if (attributes && V3_CALL(attributes, get_string, "FilePathString", wide, PATH_LENGTH) == V3_OK)
    search(instance, wide, false);
  com_release(stream);

  struct v3_context_info **context =
      vst3_on_ui_thread(instance) ? com_ask(instance->handler, v3_context_info_iid) : NULL;
  if (context && V3_CALL(context, get_string, wide, PATH_LENGTH, "documentFolder") == V3_OK)
    search(instance, wide, true);
  com_release(context);
}
