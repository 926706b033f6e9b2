import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Node;

/** Dom JOB ARGUMENT...: prints the milliseconds of each round, and an answer. The class path chooses the DOM. */
public class Dom {
  static final int ROUNDS = 8, CALLS = 50_000;
  static final byte[] REQUEST = "{\"object\":0,\"get\":\"nodeType\"}\n".getBytes(StandardCharsets.UTF_8);

  static long walk(Node parent) {
    long total = 0;
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      short type = node.getNodeType();
      if (type == Node.ELEMENT_NODE) total += 1 + walk(node);
      if (type == Node.TEXT_NODE) total += node.getNodeValue().length();
    }
    return total;
  }

  /** The first round finds the factory, and so includes the start of either DOM. */
  static long parse(File file, boolean walks) throws Exception {
    Node document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file);
    return walks ? walk(document) : document.getNodeType();
  }

  static long call() throws Exception {
    InputStream xml = new ByteArrayInputStream("<a/>".getBytes(StandardCharsets.UTF_8));
    Node root = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml).getDocumentElement();
    long total = 0;
    for (int index = 0; index < CALLS; index++) total += root.getNodeType();
    return total;
  }

  static long ask(Process child) throws IOException {
    OutputStream requests = child.getOutputStream();
    byte[] reply = new byte[64];
    long total = 0;
    for (int index = 0; index < CALLS; index++) {
      requests.write(REQUEST);
      requests.flush();
      String line = new String(reply, 0, child.getInputStream().read(reply), StandardCharsets.UTF_8);
      total += Integer.parseInt(line, line.indexOf(':') + 1, line.indexOf('}'), 10);
    }
    return total;
  }

  public static void main(String[] args) throws Exception {
    String job = args[0];
    Process child = job.equals("child") ? new ProcessBuilder(Arrays.copyOfRange(args, 1, args.length)).start() : null;
    long answer = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      answer = child != null ? ask(child) : job.equals("call") ? call() : parse(new File(args[1]), job.equals("walk"));
      System.out.print((System.nanoTime() - start) / 1e6);
      System.out.print(' ');
    }
    System.out.println(answer);
  }
}
