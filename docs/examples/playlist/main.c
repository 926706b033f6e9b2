// The same core from a C program, which runs without Node.
#include <playlist.h>
#include <stdio.h>

static void announce(MusicPlayHandler *self, MusicTrack *track, MusicException *exc) {
  MusicDOMString *title = music_trk_title(track, exc);
  printf("%s %s\n", (const char *)music_play_handler_get_priv(self), title->str);
  music_str_unref(title);
}

int main(void) {
  MusicException exc;
  MusicPlaylist *list = music_pl_mkref(&exc);
  MusicDOMString *title = music_str_mkref("Pilot"), *host = music_str_mkref("Ada");
  MusicEpisode *episode = music_ep_mkref(title, 1800, host, &exc);
  music_pl_add(list, MUSIC_TRK(episode), &exc);
  printf("%lu\n", music_pl_length(list, &exc)); // 1

  MusicPlayHandler *handler = music_play_handler_mkref(announce, "playing");
  music_pl_set_onplay(list, handler, &exc);
  MusicTrack *track = music_pl_next(list, &exc); // playing Pilot
  printf("%d\n", MUSIC_EP(track) == episode); // 1

  music_pl_next(list, &exc);
  if (exc == MUSIC_FINISHED) printf("%s\n", music_exc_message()); // there is no next track

  music_trk_unref(track, &exc);
  music_play_handler_unref(handler, &exc);
  music_ep_unref(episode, &exc);
  music_pl_unref(list, &exc);
  music_str_unref(title);
  music_str_unref(host);
  printf("%ld\n", music_live_handles() + music_live_strings()); // 0
  return 0;
}
