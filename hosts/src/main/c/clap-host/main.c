// panlens-clap-host PLUGIN [--vst3]
//
// Reads one command a line until its input ends. Words are parted by tabs, or by spaces if there
// is no tab. Each is answered by "ok [RESULT]" or "error WHY"; lines that start with "event" tell
// what the plugin did meanwhile. org.panlens.hosts.ClapHost drives it from Java.
//
//   rate HZ                    blocks N...  sizes, used in turn     inplace 0|1     offline 0|1
//   activate                   deactivate                           reset           locate SAMPLE
//   latency                    set ID VALUE                         get ID
//   format ID VALUE            parse ID TEXT                        save FILE       load FILE
//   script FILE                lines of FRAME ID VALUE, counted from the next frame
//   run IN OUT                 a raw file through the plugin, as fast as it goes
//   parts N                    connects so many more outputs, whose channels `run` then adds
//   play IN [KEEP [TRACE]]     in a loop, by the clock; keeps so many seconds of output and timing
//   progress                   frames played, the last block's peak, whether real-time
//   stop [OUT [TRACE]]
//   open [SCALE]               close                                show 0|1        size W H
//   embed ID                   opens the editor in a window that is not this program's
//   factory KEY                preset FILE                          both load a preset
//   key CHARACTER CODE MODS    under --vst3, offers the editor a key; answers whether it took it
//
// With --vst3 it goes through the library's VST3 side, and lacks the commands of NOT_UNDER_VST3.
#include "clap-host/host.h"
#include "vst3-bridge/bridge.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_WORDS = MAX_BLOCK_SIZES + 1 };

// What a command returns once it has printed its own answer.
static const char ANSWERED[] = "";

static const char *const NOT_UNDER_VST3[] = {"format", "parse",   "save",   "load", "show",
                                             "size",   "factory", "preset", "parts"};
static bool as_vst3;

static char *words[MAX_WORDS + 1];
static int word_count;

static bool is(const char *name, int least_arguments) {
  return strcmp(words[0], name) == 0 && word_count > least_arguments;
}

static double number(int word) {
  return word < word_count ? strtod(words[word], NULL) : 0;
}

static const char *answer(double value) {
  printf("ok %.17g\n", value);
  return ANSWERED;
}

static const char *set_blocks(void) {
  double sum = 0;
  for (int i = 1; i < word_count; sum += number(i++))
    if (!(number(i) >= 0 && number(i) <= MAX_BLOCK))
      return "a block has 0 to 65536 frames";
  if (sum < 1)
    return "every block is empty";
  for (int i = 1; i < word_count; i++)
    host.block_sizes[i - 1] = (uint32_t)number(i);
  host.block_size_count = word_count - 1;
  return NULL;
}

// These need the audio lock. False if it is none of them.
static bool execute_between_blocks(void) {
  if (is("rate", 1))
    host.rate = number(1);
  else if (is("inplace", 1))
    host.in_place = number(1);
  else if (is("parts", 1) && number(1) >= 0 && number(1) <= MAX_PARTS)
    host.parts = (uint32_t)number(1);
  else if (is("locate", 1))
    host.song_sample = (int64_t)number(1);
  else if (is("reset", 0) && host.active)
    host.plugin->reset(host.plugin);
  else
    return false;
  return true;
}

static const char *execute_parameter(void) {
  const clap_plugin_t *plugin = host.plugin;
  clap_id id = (clap_id)number(1);
  double value;
  char text[256];
  if (!host.params->get_value(plugin, id, &value))
    return "no such parameter";
  if (is("get", 1))
    return answer(value);
  if (is("parse", 2))
    return host.params->text_to_value(plugin, id, words[2], &value) ? answer(value) : "no value";
  if (is("set", 2)) {
    flush(&(change){0, id, number(2)}, 1);
    return NULL;
  }
  if (!host.params->value_to_text(plugin, id, number(2), text, sizeof text))
    return "no text";
  printf("ok %s\n", text);
  return ANSWERED;
}

static const char *set_size(uint32_t width, uint32_t height) {
  host.gui->adjust_size(host.plugin, &width, &height);
  resize_window(width, height);
  host.gui->set_size(host.plugin, width, height);
  printf("ok %u %u\n", width, height);
  return ANSWERED;
}

static const char *execute(void) {
  for (size_t i = 0; as_vst3 && i < sizeof NOT_UNDER_VST3 / sizeof *NOT_UNDER_VST3; i++)
    if (is(NOT_UNDER_VST3[i], 0))
      return "not under --vst3";
  const pl_clap_render *render = host.plugin->get_extension(host.plugin, PL_CLAP_RENDER);
  pthread_mutex_lock(&host.audio_lock);
  bool done = execute_between_blocks();
  pthread_mutex_unlock(&host.audio_lock);
  if (done)
    return NULL;
  if (is("get", 1) || is("set", 2) || is("format", 2) || is("parse", 2))
    return execute_parameter();
  if (is("blocks", 1))
    return set_blocks();
  if (is("offline", 1))
    return render->set(host.plugin, number(1) != 0) ? NULL : "the plugin refuses the mode";
  if (is("activate", 0))
    return activate();
  if (is("deactivate", 0))
    return deactivate(), NULL;
  if (is("latency", 0))
    return answer(latency());
  if (is("save", 1))
    return save_state(words[1]);
  if (is("load", 1))
    return load_state(words[1]);
  if (is("factory", 1) || is("preset", 1))
    return load_preset(is("preset", 1), words[1]);
  if (is("script", 1))
    return read_script(words[1]);
  if (is("run", 2))
    return run(words[1], words[2]);
  if (is("play", 1))
    return play(words[1], number(2), number(3));
  if (is("progress", 0))
    return print_progress(), ANSWERED;
  if (is("stop", 0))
    return stop(words[1], words[1] ? words[2] : NULL);
  if (is("open", 0))
    return open_editor(number(1));
  if (is("embed", 1))
    return open_editor_in((uint64_t)number(1));
  if (is("key", 3))
    return answer(vst3_offer_key((int16_t)number(1), (int16_t)number(2), (int16_t)number(3)));
  if (is("close", 0))
    return close_editor(), NULL;
  if (is("show", 1))
    return (number(1) ? host.gui->show : host.gui->hide)(host.plugin) ? NULL : "refused";
  if (is("size", 2))
    return set_size((uint32_t)number(1), (uint32_t)number(2));
  return "unknown command, or too few arguments";
}

static void serve_line(char *line) {
  const char *separators = strchr(line, '\t') ? "\t\n" : " \n";
  word_count = 0;
  for (char *word = strtok(line, separators); word && word_count < MAX_WORDS;
       word = strtok(NULL, separators))
    words[word_count++] = word;
  words[word_count] = NULL;
  const char *failure = word_count ? execute() : ANSWERED;
  if (!failure)
    puts("ok");
  else if (failure != ANSWERED)
    printf("error %s\n", failure);
}

int main(int count, char **arguments) {
  start_loop();
  as_vst3 = count == 3 && strcmp(arguments[2], "--vst3") == 0;
  const char *failure = count == 2 + as_vst3 ? load_plugin(arguments[1], as_vst3)
                                             : "usage: panlens-clap-host PLUGIN [--vst3]";
  if (failure) {
    printf("error %s\n", failure);
    return 1;
  }
  for (char line[1 << 14];;) {
    loop_event event = await_line(line, sizeof line);
    serve_requests();
    if (event == INPUT_ENDED)
      break;
    if (event == LINE_CAME)
      serve_line(line);
  }
  stop(NULL, NULL);
  close_editor();
  unload_plugin();
  return 0;
}
