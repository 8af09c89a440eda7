package org.panlens.audio.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HowToInstallTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, '', winget",
    "Linux, ID=linuxmint;ID_LIKE=ubuntu, apt",
    "Linux, ID=fedora;BUG_URL=search, dnf",
    "Linux, ID=manjaro;ID_LIKE=arch, pacman",
    "Linux, ID=nixos;BUG_URL=search, ffmpeg.org"
  })
  void eachSystemIsToldOfItsOwnInstaller(String system, String release, String advice) {
    assertThat(HowToInstall.on(system, release.replace(';', '\n'))).contains(advice);
  }
}
