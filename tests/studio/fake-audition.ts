// Stands in for the tune editor's speaker. It keeps what it was asked to play, and a test sets its position.

export class FakeAudition {
  isMuted = false;
  position = 0;
  played = [];
  /** Null while nothing loops. */
  looping = null;

  play(sound) {
    this.played.push(sound);
  }

  loop(tracks, from) {
    this.looping = tracks;
    this.position = from;
  }

  follow(tracks) {
    this.looping &&= tracks;
  }

  stop() {
    this.looping = null;
  }
}
