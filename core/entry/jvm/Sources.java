package idlsmith.dom.jaxp;

import idlsmith.dom.Content;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.xml.sax.InputSource;

/** Reads what an InputSource stands for, but never from the network. */
final class Sources {
  private Sources() {}

  /** A system identifier may be a URL or a path, with or without its escapes. */
  static String absolute(String systemId) {
    if (systemId == null || systemId.matches("(?s)[A-Za-z][A-Za-z\\d+.-]+:.*")) return systemId;
    String path = systemId;
    try {
      path = new URI(systemId.replace("#", "%23").replace("?", "%3F")).getSchemeSpecificPart();
    } catch (URISyntaxException unescaped) {
      // Then it is a path as it stands.
    }
    return "file://" + new File(path).toURI().normalize().getRawPath();
  }

  /** It closes the stream or the reader, as the JDK's parser does. */
  static Content read(InputSource source) throws IOException {
    if (source.getCharacterStream() != null) {
      StringWriter text = new StringWriter();
      try (Reader reader = source.getCharacterStream()) {
        reader.transferTo(text);
      }
      return Content.of(text.toString());
    }
    try (InputStream stream = source.getByteStream() != null ? source.getByteStream() : open(source.getSystemId())) {
      byte[] bytes = stream.readAllBytes();
      return source.getEncoding() == null ? Content.of(bytes) : Content.of(decode(bytes, source.getEncoding()));
    }
  }

  @SuppressWarnings("deprecation") // A URI refuses the spaces that programs leave unescaped.
  private static InputStream open(String systemId) throws IOException {
    if (systemId == null) throw new IOException("The InputSource has no stream, reader or system identifier");
    URL url = new URL(absolute(systemId));
    URL file = url.getProtocol().equals("jar") ? new URL(url.getPath()) : url;
    // The JDK would fetch a file of another host by FTP.
    if (List.of("file", "jrt").contains(file.getProtocol()) && List.of("", "localhost").contains(file.getHost()))
      return url.openStream();
    throw new IOException(url + " is not a local file. Open it yourself, and pass the stream");
  }

  private static String decode(byte[] bytes, String encoding) throws IOException {
    try {
      return Charset.forName(encoding).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IllegalArgumentException unknown) {
      throw new UnsupportedEncodingException(encoding);
    } catch (CharacterCodingException malformed) {
      throw new IOException("The input is not valid " + encoding, malformed);
    }
  }
}
