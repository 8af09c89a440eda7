package org.panlens.ui.picture;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;

/** A canvas that draws nothing, measures text in the real typeface, and keeps what it is given. */
public final class TextRecorder {
  private TextRecorder() {}

  public static Canvas into(Set<String> texts) {
    Raster raster = new Raster(1, 1, 1, 0);
    InvocationHandler handler =
        (canvas, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(canvas, method, arguments);
          } else if (method.getName().equals("textWidth")) {
            return raster.textWidth((String) arguments[0], (Font) arguments[1]);
          } else if (method.getName().equals("text")) {
            texts.add((String) arguments[0]);
          } else if (arguments[arguments.length - 1] instanceof Runnable drawing) {
            drawing.run();
          }
          return null;
        };
    return (Canvas)
        Proxy.newProxyInstance(
            Canvas.class.getClassLoader(), new Class<?>[] {Canvas.class}, handler);
  }
}
