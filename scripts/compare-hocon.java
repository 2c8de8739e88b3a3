import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Reads one Base64 document a line, and prints its JSON, or "!" and the reason why it has none. */
class CompareHocon {
  public static void main(String[] arguments) throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in));
    var output = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String line; (line = input.readLine()) != null; ) {
      var text = new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8);
      try {
        output.println(ConfigFactory.parseString(text).resolve().root().render(ConfigRenderOptions.concise()));
      } catch (RuntimeException | StackOverflowError error) {
        output.println("!" + error.toString().replace('\n', ' '));
      }
    }
    output.flush();
  }
}
