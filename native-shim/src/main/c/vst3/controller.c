// IEditController: the parameters as fractions and as text. All [main], though Ardour also reads
// and converts values on the audio thread, which is safe.
#include "vst3/notices.h"
#include "vst3/programs.h"
#include "vst3/units.h"
#include "vst3/utf16.h"
#include "vst3/view.h"

#include <math.h>
#include <stdio.h>
#include <strings.h>

static bool find(const vst3_instance *instance, v3_param_id id, pl_param *param) {
  int index = pl_param_index(id);
  if (index < 0 && !vst3_is_selector(instance, id))
    return false;
  *param = index >= 0 ? pl_params[index] : vst3_selector_param(instance, id);
  return true;
}

static v3_result set_component_state(void *self, struct v3_bstream **stream) {
  return V3_OK; // the component has read the same stream into the same core
}

static int32_t get_parameter_count(void *self) {
  return PL_PARAM_COUNT + 1 + vst3_is_selector(com_owner(self), VST3_MORE_ID);
}

// Hosts may store automation by place, so each selector keeps the one that it was released in.
static v3_param_id id_at(const vst3_instance *instance, int32_t index) {
  enum { PROGRAM_PLACE = PL_FIRST_EDITION_COUNT, MORE_PLACE = PL_SECOND_EDITION_COUNT + 1 };
  bool has_more = vst3_is_selector(instance, VST3_MORE_ID);
  if (index == PROGRAM_PLACE)
    return VST3_PROGRAM_ID;
  if (index == MORE_PLACE && has_more)
    return VST3_MORE_ID;
  return pl_params[index - (index > PROGRAM_PLACE) - (index > MORE_PLACE && has_more)].number;
}

static v3_result get_parameter_info(void *self, int32_t index, struct v3_param_info *info) {
  pl_param param;
  if (index < 0 || index >= get_parameter_count(self) || !info ||
      !find(com_owner(self), id_at(com_owner(self), index), &param))
    return V3_INVALID_ARG;
  *info = (struct v3_param_info){
      .param_id = param.number,
      .step_count = param.choice_count ? param.choice_count - 1 : 0,
      .default_normalised_value = pl_param_normalise(&param, param.initial),
      .unit_id = vst3_unit_of(param.group),
      .flags = (param.automatable ? V3_PARAM_CAN_AUTOMATE : 0) |
               (param.choice_count > 2 ? V3_PARAM_IS_LIST : 0) |
               (index == PL_PARAM_BYPASS ? V3_PARAM_IS_BYPASS : 0) |
               (param.number == VST3_PROGRAM_ID ? V3_PARAM_PROGRAM_CHANGE : 0),
  };
  utf16_from_utf8(info->title, VST3_TEXT_LENGTH, param.name);
  utf16_from_utf8(info->short_title, VST3_TEXT_LENGTH, param.name);
  utf16_from_utf8(info->units, VST3_TEXT_LENGTH, param.unit);
  return V3_OK;
}

static void format_without_unit(const pl_param *param, double value, char *text, size_t size) {
  if (strcmp(param->unit, "Hz") == 0) { // the core would change to kHz
    snprintf(text, size, "%ld", lround(value));
    return;
  }
  pl_param_format(param, value, text, size);
  char *unit = *param->unit ? strstr(text, param->unit) : NULL;
  if (unit && unit > text)
    unit[unit[-1] == ' ' ? -1 : 0] = 0;
}

static v3_result get_text(void *self, v3_param_id id, double fraction, v3_str_128 wide) {
  vst3_instance *instance = com_owner(self);
  pl_param param;
  if (!find(instance, id, &param) || !wide)
    return V3_INVALID_ARG;
  double value = pl_param_denormalise(&param, fraction);
  char text[VST3_TEXT_BYTES];
  if (vst3_is_selector(instance, id))
    vst3_choice_name(instance, id, (uint32_t)value, text);
  else if (instance->in_ardour)
    pl_param_format(&param, value, text, sizeof text);
  else // hosts add the unit themselves
    format_without_unit(&param, value, text, sizeof text);
  utf16_from_utf8(wide, VST3_TEXT_LENGTH, text);
  return V3_OK;
}

static bool parse_choice(const vst3_instance *instance, const pl_param *selector, const char *text,
                         double *value) {
  for (uint32_t choice = 0; choice < selector->choice_count; choice++) {
    char name[PL_NAME_SIZE];
    vst3_choice_name(instance, selector->number, choice, name);
    if (strcasecmp(text, name) == 0) {
      *value = choice;
      return true;
    }
  }
  return false;
}

static v3_result parse_text(void *self, v3_param_id id, int16_t *wide, double *fraction) {
  vst3_instance *instance = com_owner(self);
  pl_param param;
  if (!find(instance, id, &param) || !wide || !fraction)
    return V3_INVALID_ARG;
  char text[VST3_TEXT_BYTES];
  utf8_from_utf16(text, sizeof text, wide);
  double value;
  if (vst3_is_selector(instance, id) ? !parse_choice(instance, &param, text, &value)
                                     : !pl_param_parse(&param, text, &value))
    return V3_FALSE;
  *fraction = pl_param_normalise(&param, value);
  return V3_OK;
}

static double to_plain(void *self, v3_param_id id, double fraction) {
  vst3_instance *instance = com_owner(self);
  if (instance->in_ardour) // its one call whenever it shows or saves a value
    vst3_tell_host(instance);
  pl_param param;
  return find(instance, id, &param) ? pl_param_denormalise(&param, fraction) : fraction;
}

static double to_fraction(void *self, v3_param_id id, double value) {
  pl_param param;
  return find(com_owner(self), id, &param) ? pl_param_normalise(&param, value) : value;
}

static double get_fraction(void *self, v3_param_id id) {
  vst3_instance *instance = com_owner(self);
  if (vst3_is_selector(instance, id))
    return to_fraction(self, id, vst3_selector_choice(instance, id));
  int index = pl_param_index(id);
  return index < 0 ? 0 : to_fraction(self, id, vst3_shown_value(instance, index));
}

static v3_result set_fraction(void *self, v3_param_id id, double fraction) {
  vst3_instance *instance = com_owner(self);
  if (vst3_is_selector(instance, id)) {
    double shown[PL_PARAM_COUNT];
    vst3_before_load(instance, shown);
    vst3_select_program(instance, id, fraction, VST3_CONTROLLER);
    vst3_after_load(instance, shown);
    return V3_OK;
  }
  int index = pl_param_index(id);
  if (index < 0)
    return V3_INVALID_ARG;
  double value = pl_param_denormalise(&pl_params[index], fraction);
  instance->programs.in_sweep =
      (index == PL_FIRST_EDITION_COUNT - 1 || index == PL_SECOND_EDITION_COUNT - 1) &&
      value == vst3_shown_value(instance, index);
  if (instance->active && pl_params[index].automatable) {
    instance->untimed[index] = value;
    instance->any_untimed = true;
  } else {
    instance->untimed[index] = NAN;
    pl_set_value(instance->core, index, value);
  }
  vst3_tell_host(instance);
  return V3_OK;
}

static v3_result set_component_handler(void *self, struct v3_component_handler **handler) {
  vst3_instance *instance = com_owner(self);
  if (handler)
    V3_CALL(handler, ref);
  com_release(atomic_exchange(&instance->handler, handler));
  struct v3_menu_handler **menus = com_ask(handler, v3_menu_handler_iid);
  pl_editor_offer_menu(instance->core, menus != NULL);
  com_release(menus);
  return V3_OK;
}

static struct v3_plugin_view **create_view(void *self, const char *name) {
  return name && strcmp(name, "editor") == 0 ? vst3_view_create(com_owner(self)) : NULL;
}

const struct v3_edit_controller vst3_controller_methods = {
    COM_METHODS,
    .initialize = vst3_initialize,
    .terminate = vst3_terminate,
    .set_component_state = set_component_state,
    .set_state = vst3_restore_program,
    .get_state = vst3_save_program,
    .get_parameter_count = get_parameter_count,
    .get_parameter_info = get_parameter_info,
    .get_parameter_string_for_value = get_text,
    .get_parameter_value_for_string = parse_text,
    .normalised_parameter_to_plain = to_plain,
    .plain_parameter_to_normalised = to_fraction,
    .get_parameter_normalised = get_fraction,
    .set_parameter_normalised = set_fraction,
    .set_component_handler = set_component_handler,
    .create_view = create_view,
};

static v3_result allow_edit(void *self, v3_param_id id) {
  return find(com_owner(self), id, &(pl_param){0}) ? V3_OK : V3_INVALID_ARG;
}

// Without this interface a host offers no control for a parameter that cannot be automated.
const struct v3_host_editing vst3_host_editing_methods = {
    COM_METHODS,
    .begin_edit_from_host = allow_edit,
    .end_edit_from_host = allow_edit,
};
