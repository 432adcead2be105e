// The sketch's protocol as a program: lines come on standard input, answers go to standard output,
// and each change of motion is written to standard error.
#include <poll.h>
#include <unistd.h>

#include <chrono>
#include <csignal>

#include "../chair/protocol.h"

static uint32_t millis() {
  using namespace std::chrono;
  static const auto start = steady_clock::now();
  // The clock wraps round soon after the start, as a real one does after 49 days.
  return duration_cast<milliseconds>(steady_clock::now() - start).count() - 200;
}

int main() {
  Protocol protocol;
  int speed = 0, turn = 0;
  pollfd input = {0, POLLIN, 0};
  // Like a chair, it outlasts its connection: until its lease has run out.
  signal(SIGTERM, SIG_IGN);
  signal(SIGPIPE, SIG_IGN);
  for (bool open = true; open || speed || turn;) {
    char byte;
    if (poll(&input, open, 5) > 0 && (open = read(0, &byte, 1) == 1)) {
      if (const char *answer = protocol.accept(byte, millis())) dprintf(1, "%s", answer);
    }
    protocol.tick(millis());
    if (protocol.speed != speed || protocol.turn != turn) {
      dprintf(2, "%d %d\n", speed = protocol.speed, turn = protocol.turn);
    }
  }
}
