package org.panlens.audio;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A file that Java keeps for libsndfile. No exception may leave these methods: C calls them. */
interface VirtualFile {
  /** The length, or the position. */
  interface Query extends Callback {
    long invoke(@Nullable Pointer user);
  }

  /** As lseek. */
  interface Seek extends Callback {
    long invoke(long offset, int whence, @Nullable Pointer user);
  }

  /** A read or a write. */
  interface Transfer extends Callback {
    long invoke(Pointer bytes, long count, @Nullable Pointer user);
  }

  /** SF_VIRTUAL_IO. It must stay reachable while the file is open. */
  @Structure.FieldOrder({"length", "seek", "read", "write", "tell"})
  final class Callbacks extends Structure {
    private static final int SEEK_CUR = 1;
    private static final int SEEK_END = 2;

    public Query length;
    public Seek seek;
    public Transfer read;
    public Transfer write;
    public Query tell;

    Callbacks(VirtualFile file) {
      length = user -> file.length();
      seek =
          (offset, whence, user) ->
              whence == SEEK_END
                  ? file.seekFromEnd(offset)
                  : file.seek(offset + (whence == SEEK_CUR ? file.position() : 0));
      read = (bytes, count, user) -> file.read(bytes.getByteBuffer(0, count));
      write = (bytes, count, user) -> file.write(bytes.getByteBuffer(0, count));
      tell = user -> file.position();
    }
  }

  long length();

  long position();

  /** Gives the new position, or -1. */
  long seek(long target);

  default long seekFromEnd(long offset) {
    return seek(length() + offset);
  }

  default long read(ByteBuffer to) {
    return 0;
  }

  default long write(ByteBuffer from) {
    return 0;
  }
}
