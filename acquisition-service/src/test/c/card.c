/* Stands in for libcomedi, compiled against its real header. The card has 16 bits over ±5 V, rounds
 * its period to a microsecond, gives 600 scans in which input n reads n + 1 V, and then stops. */
#include <comedilib.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

static int ends[2];
static comedi_range volts = {-5, 5, UNIT_volt};

const size_t layout[] = {sizeof(comedi_cmd), offsetof(comedi_cmd, scan_begin_arg),
                         offsetof(comedi_cmd, stop_src), offsetof(comedi_cmd, chanlist),
                         offsetof(comedi_cmd, chanlist_len), offsetof(comedi_cmd, data_len)};

comedi_t *comedi_open(const char *file) {
  return strcmp(file, "card") || pipe(ends) ? NULL : (comedi_t *)ends;
}
int comedi_close(comedi_t *card) { return close(ends[0]); }
int comedi_fileno(comedi_t *card) { return ends[0]; }
int comedi_errno(void) { return 2; }
const char *comedi_strerror(int number) { return strerror(number); }
int comedi_get_read_subdevice(comedi_t *card) { return 0; }
int comedi_get_subdevice_flags(comedi_t *card, unsigned subdevice) { return SDF_CMD_READ; }
int comedi_cancel(comedi_t *card, unsigned subdevice) { return 0; }
lsampl_t comedi_get_maxdata(comedi_t *card, unsigned subdevice, unsigned input) { return 65535; }
comedi_range *comedi_get_range(comedi_t *card, unsigned subdevice, unsigned input, unsigned range) {
  return range == 1 ? &volts : NULL;
}

int comedi_get_cmd_generic_timed(comedi_t *card, unsigned subdevice, comedi_cmd *cmd,
                                 unsigned inputs, unsigned period) {
  *cmd = (comedi_cmd){.scan_begin_src = TRIG_TIMER, .scan_begin_arg = period,
                      .stop_src = TRIG_COUNT, .stop_arg = 2};
  return 0;
}

int comedi_command_test(comedi_t *card, comedi_cmd *cmd) {
  unsigned excess = cmd->scan_begin_arg % 1000;
  cmd->scan_begin_arg -= excess;
  return excess ? 4 : CR_RANGE(cmd->chanlist[0]) == 1 ? 0 : 5;
}

int comedi_command(comedi_t *card, comedi_cmd *cmd) {
  if (cmd->stop_src != TRIG_NONE) return -1;
  for (unsigned n = 0; n < 600 * cmd->chanlist_len; n++) {
    sampl_t sample = (CR_CHAN(cmd->chanlist[n % cmd->chanlist_len]) + 6) * 6553.5 + 0.5;
    if (write(ends[1], &sample, sizeof sample) < 0) return -1;
  }
  return close(ends[1]);
}
