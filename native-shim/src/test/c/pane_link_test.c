// Whose a key is, between an editor that answers, dawdles, hangs or lies and the host.
#include "link/pane_link.h"
#include "support/testing.h"

enum { SPACE = 57, Z = 44 };

static pl_pane_link pane_link;
static pl_pane_end *editor;

static void key(pl_input_kind kind, int code) {
  pl_pane_link_send_key(&pane_link, (pl_input){.kind = kind, .code = code},
                        (pl_native_key){{kind, code}}, 0);
}

static void answer(pl_input_kind kind, int code, bool used) {
  pl_input input;
  CHECK(pl_link_pane_next(editor, &input, 0) && input.kind == (int)kind && input.code == code);
  pl_link_pane_answer(editor, used);
}

static bool host_gets(pl_input_kind kind, unsigned code, int64_t now) {
  pl_native_key native;
  return pl_pane_link_key_for_host(&pane_link, &native, now) && native.words[0] == kind &&
         native.words[1] == code;
}

static bool host_gets_nothing(int64_t now) {
  return !pl_pane_link_key_for_host(&pane_link, &(pl_native_key){0}, now);
}

static void the_host_gets_the_unused_keys_with_their_releases(void) {
  key(PL_INPUT_KEY_DOWN, Z);
  key(PL_INPUT_KEY_DOWN, SPACE);
  key(PL_INPUT_KEY_UP, Z);
  key(PL_INPUT_KEY_UP, SPACE);
  CHECK(host_gets_nothing(0));
  answer(PL_INPUT_KEY_DOWN, Z, true);
  CHECK(host_gets_nothing(0));
  answer(PL_INPUT_KEY_DOWN, SPACE, false);
  CHECK(host_gets(PL_INPUT_KEY_DOWN, SPACE, 0) && host_gets(PL_INPUT_KEY_UP, SPACE, 0));
  answer(PL_INPUT_KEY_UP, Z, true);
  answer(PL_INPUT_KEY_UP, SPACE, true);
  CHECK(host_gets_nothing(PL_SECOND));
}

static void a_hung_editor_keeps_no_key_and_the_next_one_starts_afresh(void) {
  key(PL_INPUT_KEY_DOWN, SPACE);
  CHECK(host_gets_nothing(PL_SECOND) && host_gets(PL_INPUT_KEY_DOWN, SPACE, 5 * PL_SECOND));
  key(PL_INPUT_KEY_DOWN, Z);
  CHECK(host_gets(PL_INPUT_KEY_DOWN, Z, 5 * PL_SECOND));
  for (int i = 0; i < 2 * PL_INPUT_CAPACITY; i++)
    pl_pane_link_send(&pane_link, (pl_input){.kind = PL_INPUT_MOVE}, 0);
  key(PL_INPUT_KEY_DOWN, Z);
  CHECK(host_gets(PL_INPUT_KEY_DOWN, Z, 0));

  free(editor);
  editor = pl_pane_end_on(pane_link.shared, pane_link.memory);
  CHECK(!pl_link_pane_next(editor, &(pl_input){0}, 1));
  the_host_gets_the_unused_keys_with_their_releases();
}

static bool offer(pl_input_kind kind, int code, int64_t deadline) {
  return pl_pane_link_offer_key(&pane_link, (pl_input){.kind = kind, .code = code},
                                (pl_native_key){{kind, code}}, deadline);
}

static void *use_only_z(void *unused) {
  for (int answers = 0; answers < 4; answers++) {
    pl_input input;
    AWAIT(pl_link_pane_next(editor, &input, 1000));
    pl_link_pane_answer(editor, input.code == Z);
  }
  return unused;
}

static void an_offered_key_is_taken_with_its_release_only_if_the_editor_uses_it(void) {
  int64_t deadline = pl_now() + 60 * PL_SECOND;
  pthread_t thread;
  pthread_create(&thread, NULL, use_only_z, NULL);
  CHECK(offer(PL_INPUT_KEY_DOWN, Z, deadline) && !offer(PL_INPUT_KEY_DOWN, SPACE, deadline));
  CHECK(offer(PL_INPUT_KEY_UP, Z, deadline) && !offer(PL_INPUT_KEY_UP, SPACE, deadline));
  pthread_join(thread, NULL);
  CHECK(host_gets_nothing(0));
}

static void a_key_that_a_slow_editor_turns_out_not_to_use_is_given_back(void) {
  CHECK(offer(PL_INPUT_KEY_DOWN, SPACE, 0) && offer(PL_INPUT_KEY_DOWN, Z, INT64_MAX));
  answer(PL_INPUT_KEY_DOWN, SPACE, false);
  answer(PL_INPUT_KEY_DOWN, Z, true);
  CHECK(host_gets(PL_INPUT_KEY_DOWN, SPACE, 0) && host_gets_nothing(0));
}

static void only_a_picture_that_fits_the_memory_is_shown(void) {
  pl_picture picture;
  CHECK(!pl_pane_link_take_picture(&pane_link, &picture));
  CHECK(pl_link_pane_pixels(editor, 1, 1) && !pl_link_pane_pixels(editor, 60000, 60000));
  pl_link_pane_present(editor, 1, 1);
  CHECK(pl_pane_link_take_picture(&pane_link, &picture) && picture.width == 1);
  CHECK(!pl_pane_link_take_picture(&pane_link, &picture));
  pl_link_pane_present(editor, 60000, 60000);
  pl_link_pane_set_cursor(editor, 99);
  CHECK(!pl_pane_link_take_picture(&pane_link, &picture) &&
        pl_pane_link_cursor(&pane_link) == PL_CURSOR_ARROW);
}

int main(void) {
  pane_link.shared = pl_shared_create("test", sizeof(pl_pane_memory));
  pane_link.memory = pl_shared_base(pane_link.shared);
  editor = pl_pane_end_on(pane_link.shared, pane_link.memory);
  the_host_gets_the_unused_keys_with_their_releases();
  a_hung_editor_keeps_no_key_and_the_next_one_starts_afresh();
  an_offered_key_is_taken_with_its_release_only_if_the_editor_uses_it();
  a_key_that_a_slow_editor_turns_out_not_to_use_is_given_back();
  only_a_picture_that_fits_the_memory_is_shown();
}
