// One playlist, driven through all four styles in turn.
import { Playlist, Track } from './core.js';
import * as c from './generated/gdome/index.js';
import * as java from './generated/java/index.js';
import * as smart from './generated/smart/index.js';

// typescript: the core itself.
const playlist = new Playlist();
playlist.add(new Track('Overture', 240));
console.log(playlist.length); // 1

// java: accessors, instanceof and exceptions.
const list = java.wrap(playlist);
list.add(new java.Episode('Pilot', 1800, 'Ada'));
list.setOnplay((track) => console.log(`playing ${track.getTitle()}`));
list.next(); // playing Overture
console.log(list.item(1) instanceof java.Episode); // true

// smart: a cast that fails is a null pointer.
const pointer = smart.wrap(playlist);
console.log(new smart.Episode(pointer.item(0)).isNull()); // true
new smart.Episode(pointer.item(1)).set_title('Finale');

// gdome: self first, exception last, nothing thrown.
const exc = { code: 0 };
const handle = c.wrap(playlist);
const track = c.music_pl_next(handle, exc); // playing Finale
console.log(c.music_trk_seconds(track, exc)); // 1800
c.music_pl_next(handle, exc);
console.log(exc.code); // 1
