// A pipe that keeps messages apart needs a name, and overlapped I/O to be waited for. Two rings in
// shared memory need neither. A message is its size as a u32, and then its bytes.
#include "windows/handles.h"

enum { RING_SIZE = 1 << 16, HOST_SIDE = 0, CHILD_SIDE = 1 };

typedef struct {
  _Atomic uint32_t sent, received;
  uint8_t bytes[RING_SIZE];
} ring;

static ring *ring_for(const pl_channel *channel, int side) {
  return (ring *)channel->shared->base + side;
}

bool pl_channel_create(pl_channel *channel) {
  *channel = (pl_channel){pl_shared_create("panlens-channel", sizeof(ring[2])), HOST_SIDE,
                          .sending = SRWLOCK_INIT};
  return channel->shared;
}

static BOOL CALLBACK attach(INIT_ONCE *once, void *channel, void **context) {
  (void)once, (void)context;
  *(pl_channel *)channel = (pl_channel){pl_given_memory(GIVEN_CHANNEL, sizeof(ring[2])), CHILD_SIDE,
                                        pl_given(GIVEN_HOST), .sending = SRWLOCK_INIT};
  return TRUE;
}

pl_channel *pl_parent_channel(void) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  static pl_channel parent;
  InitOnceExecuteOnce(&once, attach, &parent, NULL);
  return &parent;
}

static bool hangs_up_within(const pl_channel *channel, DWORD milliseconds) {
  return WaitForSingleObject(channel->other_process, milliseconds) != WAIT_TIMEOUT;
}

static void put(ring *to, uint32_t *at, const void *bytes, uint32_t size) {
  for (uint32_t i = 0; i < size; i++)
    to->bytes[(*at)++ % RING_SIZE] = ((const uint8_t *)bytes)[i];
}

static void get(const ring *from, uint32_t at, void *bytes, uint32_t size) {
  for (uint32_t i = 0; i < size; i++)
    ((uint8_t *)bytes)[i] = from->bytes[at++ % RING_SIZE];
}

bool pl_channel_send(pl_channel *channel, const void *bytes, size_t size, bool wait) {
  uint32_t length = (uint32_t)size;
  if (!channel->shared || size > RING_SIZE - sizeof length)
    return false;
  int side = !channel->side;
  ring *to = ring_for(channel, side);
  AcquireSRWLockExclusive(&channel->sending);
  bool fits;
  while (!(fits = channel->sent - to->received <= RING_SIZE - sizeof length - length) && wait &&
         !hangs_up_within(channel, 1))
    continue;
  if (fits) {
    put(to, &channel->sent, &length, sizeof length);
    put(to, &channel->sent, bytes, length);
    to->sent = channel->sent;
    SetEvent(channel->shared->wait_events[side]);
  }
  ReleaseSRWLockExclusive(&channel->sending);
  return fits;
}

// A ring that makes no sense counts as a process that is gone.
static int take(pl_channel *channel, void *bytes, size_t size) {
  ring *from = ring_for(channel, channel->side);
  uint32_t waiting = from->sent - channel->received, length;
  if (waiting == 0)
    return 0;
  get(from, channel->received, &length, sizeof length);
  if (waiting > RING_SIZE || waiting < sizeof length || length > waiting - sizeof length)
    return -1;
  uint32_t kept = length < size ? length : (uint32_t)size;
  get(from, channel->received + sizeof length, bytes, kept);
  from->received = channel->received += sizeof length + length;
  if (waiting > sizeof length + length) // as a socket would, it stays readable
    SetEvent(channel->shared->wait_events[channel->side]);
  return (int)kept;
}

int pl_channel_receive(pl_channel *channel, void *bytes, size_t size, int milliseconds) {
  int taken = channel->shared ? take(channel, bytes, size) : -1;
  if (taken)
    return taken;
  HANDLE awaited[] = {channel->other_process, channel->shared->wait_events[channel->side]};
  DWORD woken = WaitForMultipleObjects(2, awaited, FALSE, (DWORD)milliseconds);
  bool gone = woken == WAIT_OBJECT_0 || woken == WAIT_FAILED;
  return take(channel, bytes, size) ?: -gone;
}

void pl_channel_await_hang_up(pl_channel *channel) {
  hangs_up_within(channel, INFINITE);
}
