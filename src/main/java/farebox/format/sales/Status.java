package farebox.format.sales;

import farebox.engine.validation.Spelling;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a status, or a type of transaction, says about a row's seats. */
enum Status {
  /** A passenger who did not turn up had the seat all the same. */
  SOLD(
      "|ok|s|sale|sold|book(ed|ing)|confirm(ed|e|ee|ado|ada)?|cnf|hk|paid|issued?|ticketed|active"
          + "|valid|live|complete(d)?|success(ful)?|purchased?|reserved|used|travell?ed|flown|boarded"
          + "|checked(in|out)|noshow|new|open|amended|modified|partiallyrefunded|gebucht|bestatigt"
          + "|bezahlt|verkauf(t)?|gultig|paye|vente|vendu|pagado|venta|confermato"),
  /** The row is a sale that no longer stands, or never did. */
  CANCELLED(
      "cancell?(ed|ado|ada|ato).*|cancel|canc?|cxl|cnl|cx|xx|void(ed)?|(fully)?refunded|exchanged"
          + "|rebooked|deleted|expired|(payment)?failed|declined|rejected|abandoned|storniert|erstattet"
          + "|annulee?|remboursee?|anulad[oa]|reembolsad[oa]|annullato|geannuleerd"),
  /** The row takes back a sale that has a row of its own. */
  REFUND(
      "refund|rfnd|cancell?ation|reversal|credit(note)?|storno|stornierung|erstattung"
          + "|remboursement|annulation|reembolso|devolucion|rimborso"),
  /** An offer that is not on sale. */
  CLOSED(
      "closed?|soldout|full|unavailable|notavailable|notonsale|geschlossen|ausverkauft|complet"
          + "|ferme|agotado"),
  UNKNOWN("(?!)");

  private final Pattern words;

  Status(String words) {
    this.words = Pattern.compile(words);
  }

  static Status of(String text) {
    String word = Spelling.unaccented(text);
    return Stream.of(values())
        .filter(status -> status.words.matcher(word).matches())
        .findFirst()
        .orElse(UNKNOWN);
  }
}
