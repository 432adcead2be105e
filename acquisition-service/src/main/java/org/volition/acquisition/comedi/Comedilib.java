package org.volition.acquisition.comedi;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The part of libcomedi that is used. Each method's symbol is its name in snake case, after {@code
 * comedi_}.
 */
public interface Comedilib extends Library {
  /** {@code comedi_cmd}. */
  @Structure.FieldOrder({
    "subdev",
    "flags",
    "startSrc",
    "startArg",
    "scanBeginSrc",
    "scanBeginArg",
    "convertSrc",
    "convertArg",
    "scanEndSrc",
    "scanEndArg",
    "stopSrc",
    "stopArg",
    "chanlist",
    "chanlistLen",
    "data",
    "dataLen"
  })
  final class Cmd extends Structure {
    public int subdev;
    public int flags;
    public int startSrc;
    public int startArg;
    public int scanBeginSrc;
    public int scanBeginArg;
    public int convertSrc;
    public int convertArg;
    public int scanEndSrc;
    public int scanEndArg;
    public int stopSrc;
    public int stopArg;
    public @Nullable Pointer chanlist;
    public int chanlistLen;
    public @Nullable Pointer data;
    public int dataLen;
  }

  /** The symbol of a method. */
  static String symbol(String method) {
    return "comedi_" + method.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  @Nullable Pointer open(String file);

  int close(Pointer card);

  int getReadSubdevice(Pointer card);

  int getSubdeviceFlags(Pointer card, int subdevice);

  int getMaxdata(Pointer card, int subdevice, int channel);

  /** A {@code comedi_range}, which begins with its minimum and maximum as doubles. */
  @Nullable Pointer getRange(Pointer card, int subdevice, int channel, int range);

  int getCmdGenericTimed(Pointer card, int subdevice, Cmd cmd, int channels, int periodNanos);

  int commandTest(Pointer card, Cmd cmd);

  int command(Pointer card, Cmd cmd);

  int cancel(Pointer card, int subdevice);

  int fileno(Pointer card);

  int errno();

  String strerror(int errno);
}
