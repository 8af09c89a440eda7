// What is neither audio nor a stream of values goes over a child's channel.
#pragma once

#include "core/os.h"

// org.panlens.link.MessageChannel lists the same kinds in the same order.
typedef enum {
  PL_MESSAGE_READY, // engine to shim
  PL_MESSAGE_SIDE,  // editor to shim, shim to both: index a serial, value the offset, text the path
  PL_MESSAGE_SIDE_STATUS, // engine to shim to editor: index the serial, value the state, text why
  PL_MESSAGE_PRESET_NAME, // between editor and shim
  PL_MESSAGE_BEGIN,       // the rest are from the editor; index is the parameter
  PL_MESSAGE_CHANGE,      // and value its value
  PL_MESSAGE_END,
  PL_MESSAGE_AUDITION,    // index is the zone
  PL_MESSAGE_RESIZE,      // index is the width, value the height
  PL_MESSAGE_LISTEN,      // index is a pl_listening, value the input's gain
  PL_MESSAGE_MENU,        // index is the parameter, value PL_MENU_SPAN * x + y
  PL_MESSAGE_SEEN,        // the user has seen that an export failed
  PL_MESSAGE_STORED_TEXT, // both ways: index which, text a piece, value the flags below
  PL_MESSAGE_NETWORK, // engine to shim to editor: index whether one is loading, text why one failed
  PL_MESSAGE_MONO,    // from the editor: index whether to listen in mono
} pl_message_kind;

enum { PL_FIRST_PIECE = 1, PL_LAST_PIECE = 2 };
enum { PL_MENU_SPAN = 1 << 15 };

// The states of a side file that the shim sets by itself; EditorHost.Side.State has them all.
enum { PL_SIDE_NONE, PL_SIDE_LOADING };

typedef struct {
  int32_t kind;
  int32_t index;
  double value;
  char text[PL_PATH_SIZE]; // UTF-8; only as much is sent as is used
} pl_message;

// False if the message was not sent. Without `wait` that includes a full channel.
bool pl_message_send(pl_channel *channel, bool wait, pl_message_kind kind, int32_t index,
                     double value, const char *text);

// 1 for a message, whose text is then terminated; 0 for none; -1 if the other end is gone.
int pl_message_receive(pl_channel *channel, pl_message *message, int milliseconds);
