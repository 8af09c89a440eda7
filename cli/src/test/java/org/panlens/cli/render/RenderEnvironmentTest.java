package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.sh;
import static org.panlens.cli.Tools.withPanlens;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/** Terminals, odd names, and what is or is not installed. */
@Timeout(240)
class RenderEnvironmentTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheSong() {
    Tools.music(48_000, 9000).write(folder.resolve("s.wav"));
  }

  @Test
  void aTerminalIsAskedBeforeAnotherFileIsReplaced() throws IOException {
    Path other = Files.writeString(folder.resolve("t.wav"), "another song");
    Run refused = onATerminal("", "render s.wav t.wav");
    assertThat(refused.out()).contains("replace t.wav? [y/N]", "--to DIR");
    assertThat(refused.status()).isOne();
    assertThat(other).hasContent("another song");

    assertThat(onATerminal("y", "render s.wav t.wav").status()).isZero();
    assertThat(other).hasSameBinaryContentAs(folder.resolve("s.wav"));
    for (String unasked : new String[] {"render s.wav t.wav --yes", "render s.wav ./s.wav"}) {
      Run run = onATerminal("", unasked);
      assertThat(run.out()).doesNotContain("replace");
      assertThat(run.status()).isZero();
    }
  }

  private Run onATerminal(String answer, String words) {
    return withPanlens(
        folder,
        "script -qec \"$(printf '%q ' \"${P[@]}\") " + words + "\" /dev/null <<<'" + answer + "'");
  }

  @Test
  void namesThatAreNotUtf8KeepTheirBytes() {
    Run run =
        withPanlens(
            folder,
            """
            set -e; mkdir $'d\\xe9'; trap "rm -r $PWD/d?" EXIT; cd d?
            cp ../s.wav $'caf\\xe9.wav'; ff -i ../s.wav $'caf\\xe8.m4a'
            panlens render $'caf\\xe9.wav' $'caf\\xe0.flac'
            panlens render . --to $'\\xfc' --format wma
            LC_ALL=C ls -b $'\\xfc'
            """);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).endsWith("caf\\340.wma\ncaf\\350.wma\ncaf\\351.wma\n");
  }

  @Test
  void namesReachFfmpegAsNames() {
    Run run =
        withPanlens(
            folder,
            """
            set -e; mkdir in; cd in; ff -i ../s.wav ../s.m4a
            for name in -i 'pipe:0' 'concat:a|b' '%d [x] $y "z"' $'a\\nb'; do cp ../s.m4a "./$name.m4a"; done
            panlens render --to ../out -- *
            diff <(ls) <(ls ../out)
            """);
    assertThat(run).isEqualTo(new Run(0, "5 done in ../out\n", ""));
  }

  @Test
  void aPlaylistInDisguiseOpensNothing() throws IOException {
    try (ServerSocketChannel listener = ServerSocketChannel.open()) {
      listener
          .bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0))
          .configureBlocking(false);
      String address = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/a.ts";
      for (String text :
          new String[] {
            "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n" + address + "\n#EXT-X-ENDLIST\n",
            "ffconcat version 1.0\nfile s.wav\n"
          }) {
        Run run = panlens("analyze", Files.writeString(folder.resolve("list.m4a"), text));
        assertThat(run.err()).contains("cannot read", "as audio");
      }
      assertThat(listener.accept()).isNull();
    }
  }

  @Test
  void withoutFfmpegItSaysHowToGetItAndDoesWhatItCan() {
    sh(folder, "ff -i s.wav s.m4a; ff -i s.wav -metadata title=Песня s.mp3");
    Run run =
        withPanlens(
            folder,
            "PATH=/none; panlens render s.m4a a.wav; panlens render s.wav a.m4a; panlens render s.mp3 a.opus");
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*ffmpeg.* is not installed \\(get .*"));
    assertThat(Sound.read(folder.resolve("a.opus")).left.length).isEqualTo(9000);
    assertThat(sh(folder, "ls -A | xargs")).isEqualTo("a.opus s.m4a s.mp3 s.wav");
  }

  @Test
  void aFullDiskUnderFfmpegLeavesNothing() {
    Tools.music(48_000, 200_000).write(folder.resolve("s.wav"));
    Run run =
        withPanlens(
            folder, "trap '' XFSZ; ulimit -f 400; panlens render s.wav a.m4a --format alac");
    assertThat(run.err()).contains("cannot write a.m4a").hasLineCount(1);
    assertThat(sh(folder, "ls -A")).isEqualTo("s.wav");
  }
}
