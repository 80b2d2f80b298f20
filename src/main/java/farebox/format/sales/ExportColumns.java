package farebox.format.sales;

import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that are read, each with the headings that sales systems give it, likeliest first.
 */
final class ExportColumns {

  static final Column TRAVEL_DATE =
      required(
          "Travel date",
          Kind.DATE,
          """
          service date, operating date, operating day, departure date, date of travel, journey date,
          date of journey, doj, trip date, dep date, dep dt, depart date, travel dt, travel day,
          ride date, run date, flight date, sailing date, departure datetime, departure date time,
          departure time, departure at, departs at, scheduled departure, departure, departs,
          reisedatum, reisetag, fahrtdatum, abfahrtsdatum, verkehrstag, abfahrt, date de voyage,
          date du voyage, date de départ, date de circulation, fecha de viaje, fecha viaje,
          fecha de salida, data viaggio, data di viaggio, data partenza, reisdatum, date, datum,
          fecha, day""");

  static final Column BOOKED_AT =
      optional(
          "Booked at",
          Kind.DATE,
          """
          booking time, booking datetime, booking date time, booking timestamp, booking date,
          date of booking, date booked, booked on, booked, book date, booking dt, bkg date, bkg dt,
          sold at, sold on, sale time, sale datetime, sale timestamp, sale date, sales date,
          date of sale, date sold, sold, purchased at, purchased on, purchase time, purchase date,
          date of purchase, purchased, issued at, issued on, issue date, date of issue, doi, issued,
          order time, order date, ordered at, reservation date, reserved at, transaction time,
          transaction date, txn date, created at, created on, created date, creation date, created,
          timestamp, buchungszeitpunkt, buchungsdatum, gebucht am, verkaufsdatum, kaufdatum,
          date de réservation, date de vente, date d'achat, fecha de compra, fecha de venta,
          fecha de reserva, data acquisto, data prenotazione, boekingsdatum, date, datum""");

  static final Column BOOKED_TIME =
      optional(
          "Booking time of day",
          Kind.TIME,
          """
          booking time, time of booking, time booked, sale time, time of sale, purchase time,
          time of purchase, issue time, order time, transaction time, buchungszeit,
          heure de réservation, heure de vente, hora de compra""");

  static final Column SEEN_AT =
      required(
          "Seen at",
          Kind.DATE,
          """
          seen, seen on, observed at, observed, observation date, offered at, changed at,
          change time, change date, valid from, effective from, effective at, effective date,
          on sale from, published at, snapshot time, snapshot at, snapshot date, snapshot,
          captured at, capture date, recorded at, logged at, updated at, as of, timestamp, time,
          date, zeitpunkt, gültig ab, stand""");

  static final Column SEEN_TIME =
      optional("Seen time of day", Kind.TIME, "seen time, snapshot time, change time");

  static final Column CANCELLED_AT =
      optional(
          "Cancelled at",
          Kind.DATE,
          """
          canceled at, cancelled on, canceled on, cancellation time, cancellation datetime,
          cancellation date, cancelation date, cancel time, cancel date, cancelled date,
          canceled date, date cancelled, date canceled, date of cancellation, cxl date, refunded at,
          refunded on, refund date, voided at, cancelled, canceled, storniert am, stornodatum,
          date d'annulation, annulé le, fecha de cancelación, data annullamento""");

  static final Column CANCELLED =
      optional(
          "Cancelled",
          Kind.FLAG,
          """
          canceled, is cancelled, is canceled, cancelled flag, cancel flag, refunded, is refunded,
          void, voided, storniert, storno, annulé, cancelado""");

  static final Column STATUS =
      optional(
          "Status",
          Kind.TEXT,
          """
          booking status, ticket status, reservation status, order status, sale status,
          buchungsstatus, statut, estado, stato""");

  static final Column TRANSACTION =
      optional(
          "Transaction type", Kind.TEXT, "txn type, trans type, record type, operation, vorgang");

  static final Column REFERENCE =
      optional(
          "Reference",
          Kind.TEXT,
          """
          booking reference, booking ref, pnr, pnr no, pnr number, record locator, locator,
          booking id, booking number, booking no, booking code, reservation id, reservation number,
          reservation no, reservation code, confirmation number, confirmation code, order id,
          order number, order no, order ref, ref, ref no, reference no, reference number, booking,
          reservation, order, buchungsnummer, auftragsnummer, dossier, localizador""");

  static final Column TICKET =
      optional(
          "Ticket",
          Kind.TEXT,
          """
          ticket number, ticket no, ticket id, ticket ref, ticket code, tkt no, ticketnummer,
          numéro de billet, seat number, seat no, seat""");

  private static final String CODE_WORDS = "id, no, nr, number, code, name";
  private static final String STOP_WORDS = "station, stop, stn, name, city, point, location, code";

  /** On a railway a coach is a carriage, so that word comes last. */
  static final Column SERVICE =
      optional(
          "Service",
          Kind.TEXT,
          phrases("service, svc, train, trip, bus, run, flight, sailing", CODE_WORDS)
              + """
              , zug, zugnummer, zug nr, fahrt, fahrtnummer, numéro de train, n° train, tren,
              servicio, treno, trein, treinnummer, route, route no, route code, line, linie, ligne,
              coach no, coach number""");

  static final Column FROM =
      optional(
          "From",
          Kind.TEXT,
          phrases("origin, orig, from", STOP_WORDS)
              + stopsOr("boarding, board, pickup, departure, dep, start")
              + """
              , source, von, ab, startbahnhof, abfahrtsort, einstieg, origine, gare de départ,
              départ, de, origen, desde, partenza, da, van""");

  static final Column TO =
      optional(
          "To",
          Kind.TEXT,
          phrases("destination, dest, to", STOP_WORDS)
              + stopsOr("alighting, alight, drop off, dropping, arrival, arr, end")
              + """
              , arrival destination, nach, ziel, zielbahnhof, zielort, ausstieg, gare d'arrivée,
              arrivée, vers, destino, hasta, destinazione, arrivo, naar""");

  static final Column CABIN =
      optional(
          "Cabin",
          Kind.TEXT,
          """
          cabin class, travel class, class of service, class of travel, service class, seat class,
          ticket class, comfort class, accommodation, class, klasse, wagenklasse, classe, clase""");

  static final Column PRODUCT = optional("Product", Kind.TEXT, "product id, product code");

  static final Column DEPARTS =
      optional(
          "Departure time",
          Kind.TIME,
          """
          dep time, depart time, time of departure, departs, departure, abfahrtszeit, abfahrt,
          heure de départ, hora de salida""");

  static final Column SEATS =
      optional(
          "Seats",
          Kind.WHOLE,
          """
          seats sold, seats booked, seat count, no of seats, number of seats, num seats, pax,
          pax count, no of pax, passengers, passenger count, no of passengers,
          number of passengers, num passengers, travellers, travelers, party size, tickets,
          ticket count, no of tickets, number of tickets, tickets sold, quantity, qty, persons,
          count, plätze, anzahl, personen, reisende, places, voyageurs, passagers, quantité, plazas,
          pasajeros, cantidad, posti, passeggeri, aantal""");

  static final Column PRICE =
      optional(
          "Price",
          Kind.NUMBER,
          """
          unit price, price per seat, price per ticket, price per passenger, price per pax,
          price each, seat price, fare per seat, fare per passenger, unit fare, fare, ticket price,
          ticket fare, price paid, fare paid, offered price, current price, current fare,
          lowest fare, lowest price, einzelpreis, preis, fahrpreis, prix unitaire, prix, tarif,
          precio, tarifa, prezzo, prijs""");

  static final Column OFFERED_PRICE =
      new Column(PRICE.title(), PRICE.kind(), PRICE.repeats(), true, PRICE.aliases());

  static final Column AMOUNT =
      optional(
          "Amount",
          Kind.NUMBER,
          """
          total amount, total price, total fare, fare amount, total paid, amount paid, paid amount,
          ticket amount, sale amount, sales amount, gross amount, line total, total, revenue,
          ticket revenue, gross revenue, total revenue, paid, amt, value, net amount, betrag,
          gesamtpreis, gesamtbetrag, umsatz, montant, importe, importo, bedrag""");

  static final Column POSTED_PRICE =
      optional(
          "Posted price",
          Kind.NUMBER,
          "price before discount, fare before discount, undiscounted price, undiscounted fare");

  static final Column DISCOUNT =
      optional(
          "Discount",
          Kind.TEXT,
          """
          discount type, discount code, discount card, discount rate, railcard, rail card,
          concession, bahncard, rabatt, ermäßigung, réduction, descuento, sconto, korting""");

  static final Column CURRENCY =
      optional("Currency", Kind.TEXT, "currency code, ccy, curr, währung, devise, moneda, valuta");

  static final Column RIVAL =
      optional("Rival", Kind.TEXT, "competitor, operator, carrier, company");

  static final Column DATE =
      required(
          "Date",
          Kind.DATE,
          """
          event date, first date, first day, start date, date from, from date, start, from,
          travel date, day, datum, von, début, fecha""");

  static final Column EVENT =
      required(
          "Event",
          Kind.TEXT,
          """
          event name, name, holiday, occasion, title, description, ereignis, veranstaltung, anlass,
          événement, evento""");

  static final Column UNTIL =
      optional(
          "Until", Kind.DATE, "last date, last day, end date, date to, to date, end, to, bis, fin");

  static final Column FACTOR =
      optional("Factor", Kind.SHARE, "demand factor, multiplier, faktor, facteur");

  static final Column EXCLUDE =
      optional("Exclude", Kind.FLAG, "excluded, exclude from fit, leave out, left out, ignore");

  private ExportColumns() {}

  /** Each of the first words alone, and then followed by each of the second. */
  private static String phrases(String firstWords, String secondWords) {
    return forEach(firstWords, first -> first + ", " + followedBy(first, secondWords));
  }

  /** Alone, each of these words may as well head a time, so a heading that names a stop wins. */
  private static String stopsOr(String words) {
    return ", " + forEach(words, word -> followedBy(word, STOP_WORDS)) + ", " + words;
  }

  private static String followedBy(String first, String secondWords) {
    return forEach(secondWords, second -> first + " " + second);
  }

  private static String forEach(String words, UnaryOperator<String> heading) {
    return Stream.of(words.split(", ", -1)).map(heading).collect(Collectors.joining(", "));
  }

  private static Column required(String title, Kind kind, String aliases) {
    return Column.required(title, kind, aliases.split(",", -1));
  }

  private static Column optional(String title, Kind kind, String aliases) {
    return Column.optional(title, kind, aliases.split(",", -1));
  }
}
