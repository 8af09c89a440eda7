package org.panlens.cli.doctor;

import com.sun.jna.NativeLibrary;
import com.sun.jna.WString;
import java.util.List;
import java.util.Optional;

/** The bundle brings its libraries, so there is little to ask of Windows. */
final class WindowsChecks implements SystemChecks {
  @Override
  public List<Finding> all() {
    return List.of(codePage(), priority());
  }

  @Override
  public Optional<Finding> missingScreen() {
    return Optional.empty();
  }

  @Override
  public String graphicsAdvice() {
    return "Install the driver from your graphics card's maker: Windows' own lacks OpenGL 3.";
  }

  private static Finding codePage() {
    int page = NativeLibrary.getInstance("kernel32").getFunction("GetACP").invokeInt(new Object[0]);
    return page == 65001
        ? Finding.ok("Panlens can run from a folder of any name")
        : Finding.note(
            "Panlens can run only from a folder whose name fits code page " + page,
            "Update to Windows 10, version 1903, or later.");
  }

  private static Finding priority() {
    NativeLibrary scheduler = NativeLibrary.getInstance("avrt");
    long task =
        scheduler
            .getFunction("AvSetMmThreadCharacteristicsW")
            .invokeLong(new Object[] {new WString("Pro Audio"), new int[1]});
    if (task == 0) {
      return Finding.note(
          "no audio priority: on a busy machine the sound may fall back to dry",
          "As an administrator, run 'sc config mmcss start= auto', and restart Windows.");
    }
    scheduler.getFunction("AvRevertMmThreadCharacteristics").invokeInt(new Object[] {task});
    return Finding.ok("the engine may take audio priority");
  }
}
