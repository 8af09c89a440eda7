#include "rig.h"

#include "vst3/instance.h"

void do_without_java(void) {
  set_variable("PANLENS_JAVA", "/nonexistent/java");
}

session *open_host(const char *name) {
  session *host = session_open(GetPluginFactory(), name);
  CHECK(host);
  return host;
}

void run_each(host_test *const tests[]) {
  for (; *tests; tests++) {
    session *host = open_host("Test");
    (*tests)(host);
    session_close(host);
  }
}

pl_plugin *core_of(session *host) {
  return ((vst3_instance *)com_owner(host->component))->core;
}

v3_param_id number_of(const char *id) {
  return pl_params[index_of(id)].number;
}

double value_of(session *host, const char *id) {
  double fraction = V3_CALL(host->controller, get_parameter_normalised, number_of(id));
  return V3_CALL(host->controller, normalised_parameter_to_plain, number_of(id), fraction);
}

static double fraction_of(session *host, const char *id, double value) {
  return V3_CALL(host->controller, plain_parameter_to_normalised, number_of(id), value);
}

void set_value(session *host, const char *id, double value) {
  CHECK(V3_CALL(host->controller, set_parameter_normalised, number_of(id),
                fraction_of(host, id, value)) == V3_OK);
}

void automate(session *host, const char *id, int32_t time, double value) {
  CHECK(changes_add(&host->changes, number_of(id), time, fraction_of(host, id, value)));
}

void run_block(session *host) {
  float left[64] = {0}, right[64] = {0};
  CHECK(session_process(host, left, right, 64) == V3_OK);
}

static void *run_one(void *host) {
  run_block(host);
  return NULL;
}

void run_block_elsewhere(session *host) {
  pthread_t audio;
  CHECK(pthread_create(&audio, NULL, run_one, host) == 0 && pthread_join(audio, NULL) == 0);
}

static int32_t portion(const memory_stream *stream, int32_t wanted, int32_t end) {
  int32_t most = end - stream->position < stream->step ? end - stream->position : stream->step;
  return wanted < most ? wanted : most;
}

static v3_result read_bytes(void *self, void *bytes, int32_t wanted, int32_t *moved) {
  memory_stream *stream = com_owner(self);
  *moved = portion(stream, wanted, stream->size);
  memcpy(bytes, stream->bytes + stream->position, *moved);
  stream->position += *moved;
  return *moved == wanted ? V3_OK : V3_FALSE;
}

static v3_result write_bytes(void *self, void *bytes, int32_t wanted, int32_t *moved) {
  memory_stream *stream = com_owner(self);
  *moved = portion(stream, wanted, stream->capacity);
  memcpy(stream->bytes + stream->position, bytes, *moved);
  stream->size = stream->position += *moved;
  return V3_OK;
}

struct v3_bstream **stream_new(memory_stream *stream, int32_t step) {
  static const struct v3_bstream methods = {COM_METHODS, .read = read_bytes, .write = write_bytes};
  *stream = (memory_stream){.com.interfaces = {{&methods, .iids = {v3_bstream_iid}}},
                            .step = step,
                            .capacity = sizeof stream->bytes};
  com_init(&stream->com);
  return stream_rewound(stream);
}

struct v3_bstream **stream_rewound(memory_stream *stream) {
  stream->position = 0;
  return (struct v3_bstream **)stream->com.interfaces;
}
