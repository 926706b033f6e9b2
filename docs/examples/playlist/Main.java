// The same core from a Java program, which runs without Node.
import org.example.music.Episode;
import org.example.music.Playlist;
import org.example.music.PlaylistError;
import org.example.music.Repeat;

public class Main {
  public static void main(String[] args) {
    Playlist list = Playlist.create();
    Episode episode = Episode.create("Pilot", 1800, "Ada");
    list.add(episode);
    System.out.println(list.getLength()); // 1

    list.setOnplay(track -> System.out.println("playing " + track.getTitle()));
    list.next(); // playing Pilot
    System.out.println(list.item(0) == episode); // true

    try {
      list.next();
    } catch (PlaylistError error) {
      if (error.getCode() == PlaylistError.FINISHED) System.out.println(error.getMessage()); // there is no next track
    }
    list.setRepeat(Repeat.ALL);
    list.next(); // playing Pilot
  }
}
