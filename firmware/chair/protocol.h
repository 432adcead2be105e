// The device's side of Volition's line protocol. It knows nothing of Arduino, so it is tested on
// the host. docs/devices.md describes the protocol.
#pragma once

#include <stdint.h>
#include <stdio.h>

class Protocol {
 public:
  int32_t speed = 0;  // forwards, in millimetres a second
  int32_t turn = 0;   // to the left, in milliradians a second

  // Takes a byte. Returns the answer to send when that completes a line, and otherwise null.
  const char *accept(char byte, uint32_t now) {
    if (byte != '\n') {
      if (length_ < sizeof line_) line_[length_++] = byte;
      return nullptr;
    }
    const bool fits = length_ < sizeof line_;
    line_[fits ? length_ : 0] = '\0';
    length_ = 0;
    return obey(now);
  }

  // The watchdog: call it in every turn of the loop.
  void tick(uint32_t now) {
    if (static_cast<int32_t>(now - deadline_) >= 0) stop();
  }

  void stop() { speed = turn = 0; }

 private:
  static const int32_t kMaxLeaseMillis = 500;
  static const long kMaxMotion = 2000;

  const char *obey(uint32_t now) {
    unsigned long sequence, deadline;
    long newSpeed, newTurn;
    char more;
    stop();
    if (sscanf(line_, "M %9lu %5ld %5ld %10lu %c", &sequence, &newSpeed, &newTurn, &deadline,
               &more) != 4 ||
        newSpeed > kMaxMotion || newSpeed < -kMaxMotion || newTurn > kMaxMotion ||
        newTurn < -kMaxMotion) {
      return "ERR\n";
    }
    const int32_t lease = static_cast<int32_t>(static_cast<uint32_t>(deadline) - now);
    const bool late = (newSpeed || newTurn) && (lease <= 0 || lease > kMaxLeaseMillis);
    if (!late) {
      speed = newSpeed;
      turn = newTurn;
      deadline_ = deadline;
    }
    snprintf(answer_, sizeof answer_, "%s %lu %lu\n", late ? "LATE" : "OK", sequence,
             static_cast<unsigned long>(now));
    return answer_;
  }

  char line_[48];
  char answer_[48];
  size_t length_ = 0;
  uint32_t deadline_ = 0;
};
