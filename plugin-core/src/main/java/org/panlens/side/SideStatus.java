package org.panlens.side;

/** How the Informed method is doing. Unless it is {@link #MATCHING}, the sound passes as it is. */
public enum SideStatus {
  NO_FILE("No side file is loaded"),
  WAITING("Waiting for the song to play"),
  MATCHING("The audio matches the side file"),
  MISMATCH("The audio does not match the side file: check the song and its offset"),
  OUTSIDE_SONG("The playhead is outside the side file's song");

  private final String message;

  SideStatus(String message) {
    this.message = message;
  }

  /** One line for the user. */
  public String message() {
    return message;
  }
}
