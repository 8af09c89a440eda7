#include "vst3-host/session.h"
#include "vst3/utf16.h"

#include <stdio.h>
#include <stdlib.h>

enum { APPLICATION_INTERFACE, HANDLER_INTERFACE };

static v3_result get_name(void *self, v3_str_128 name) {
  utf16_from_utf8(name, VST3_TEXT_LENGTH, ((session *)com_owner(self))->name);
  return V3_OK;
}

static v3_result create_instance(void *self, v3_tuid id, v3_tuid iid, void **iface) {
  return V3_NOT_IMPLEMENTED;
}

static bool on_ui_thread(const session *host) {
  return pthread_equal(pthread_self(), host->ui_thread);
}

static void require(bool allowed, const char *call) {
  if (allowed)
    return;
  fprintf(stderr, "the plugin called %s where it must not\n", call);
  _Exit(1);
}

static v3_result note_gesture(session *host, char step, v3_param_id id) {
  require(on_ui_thread(host) && !host->in_block, "an edit");
  size_t length = strlen(host->gestures);
  if (length + 1 < sizeof host->gestures)
    host->gestures[length] = step;
  host->edited = id;
  return V3_OK;
}

static v3_result begin_edit(void *self, v3_param_id id) {
  return note_gesture(com_owner(self), 'B', id);
}

static v3_result perform_edit(void *self, v3_param_id id, double fraction) {
  session *host = com_owner(self);
  host->edited_fraction = fraction;
  return note_gesture(host, 'P', id);
}

static v3_result end_edit(void *self, v3_param_id id) {
  return note_gesture(com_owner(self), 'E', id);
}

static v3_result restart_component(void *self, int32_t flags) {
  session *host = com_owner(self);
  require(on_ui_thread(host) && !host->in_block && !host->locked, "restartComponent");
  host->restarts |= flags;
  return V3_OK;
}

static const struct v3_host_application application_methods = {
    COM_METHODS,
    .get_name = get_name,
    .create_instance = create_instance,
};

static const struct v3_component_handler handler_methods = {
    COM_METHODS,
    .begin_edit = begin_edit,
    .perform_edit = perform_edit,
    .end_edit = end_edit,
    .restart_component = restart_component,
};

static bool connect_plugin(session *host, struct v3_plugin_factory **factory) {
  struct v3_class_info info;
  if (V3_CALL(factory, get_class_info, 0, &info) != V3_OK ||
      V3_CALL(factory, create_instance, info.class_id, v3_component_iid,
              (void **)&host->component) != V3_OK ||
      V3_CALL(host->component, initialize, (void *)&host->com.interfaces[APPLICATION_INTERFACE]) !=
          V3_OK)
    return false;
  host->processor = com_ask(host->component, v3_audio_processor_iid);
  host->controller = com_ask(host->component, v3_edit_controller_iid);
  return host->processor && host->controller &&
         V3_CALL(host->controller, set_component_handler,
                 (void *)&host->com.interfaces[HANDLER_INTERFACE]) == V3_OK;
}

session *session_open(struct v3_plugin_factory **factory, const char *name) {
  session *host = calloc(1, sizeof *host);
  if (host) {
    host->com = (com_object){
        .destroy = free,
        .interfaces = {
            [APPLICATION_INTERFACE] = {&application_methods, .iids = {v3_host_application_iid}},
            [HANDLER_INTERFACE] = {&handler_methods, .iids = {v3_component_handler_iid}}}};
    com_init(&host->com);
    host->name = name;
    host->ui_thread = pthread_self();
    changes_init(&host->changes);
    if (!connect_plugin(host, factory)) {
      session_close(host);
      host = NULL;
    }
  }
  com_release(factory);
  return host;
}

void session_close(session *host) {
  if (host->component)
    V3_CALL(host->component, terminate);
  com_release(host->controller);
  com_release(host->processor);
  com_release(host->component);
  com_unref(host->com.interfaces);
}

bool session_start(session *host, double rate, int32_t longest_block, bool offline) {
  host->offline = offline;
  host->timeline =
      (struct v3_process_context){.state = V3_PROCESS_CTX_PLAYING, .sample_rate = rate};
  struct v3_process_setup setup = {offline ? V3_OFFLINE : V3_REALTIME, V3_SAMPLE_32, longest_block,
                                   rate};
  return V3_CALL(host->processor, setup_processing, &setup) == V3_OK &&
         V3_CALL(host->component, set_active, true) == V3_OK &&
         V3_CALL(host->processor, set_processing, true) == V3_OK;
}

void session_stop(session *host) {
  V3_CALL(host->processor, set_processing, false);
  V3_CALL(host->component, set_active, false);
}

v3_result session_process_buses(session *host, struct v3_audio_bus_buffers *in,
                                struct v3_audio_bus_buffers *out, int32_t frames) {
  struct v3_process_data data = {
      .process_mode = host->offline ? V3_OFFLINE : V3_REALTIME,
      .symbolic_sample_size = V3_SAMPLE_32,
      .nframes = frames,
      .num_input_buses = in != NULL,
      .num_output_buses = out != NULL,
      .inputs = in,
      .outputs = out,
      .input_params = (void *)host->changes.com.interfaces,
      .ctx = &host->timeline,
  };
  if (on_ui_thread(host))
    host->in_block = true;
  v3_result result = V3_CALL(host->processor, process, &data);
  if (on_ui_thread(host))
    host->in_block = false;
  host->timeline.project_time_in_samples += frames;
  changes_init(&host->changes);
  return result;
}

v3_result session_process(session *host, float *left, float *right, int32_t frames) {
  struct v3_audio_bus_buffers in = {2, .channel_buffers_32 = (float *[]){left, right}}, out = in;
  return session_process_buses(host, &in, &out, frames);
}
