import type { Field } from './fields';

// Headers in English, French, Spanish, Portuguese, Italian, German, Dutch, Polish, Russian, Ukrainian,
// Arabic, Persian, Turkish, Indonesian, Swahili, Hindi, Chinese, Japanese and Korean. Case and accents
// are ignored.

export interface Words {
  /** Mean the field, alone or inside a longer header. */
  sure?: string;
  /** Likely to mean it, where no column has one of the others. */
  likely?: string;
  /** Mean it only as the whole header, or among words of `beside`. */
  alone?: string;
  /** For a field that becomes a rule: the only other words that a longer header may hold. */
  beside?: string;
  /** Hold one of the field's words, but often mean something else. */
  doubtful?: string;
  /** HXL hashtags with their attributes. */
  tag?: RegExp;
}

const TIME_FILLER = `time, hour, date, day, at, by, of, for, the, local, hh, mm, am, pm, morning, afternoon, window, tw, delivery, deliver, arrival,
  arrive, service, visit, shop, store, site, customer, stop, order, heure, hora, horario, de, d, du, la, livraison,
  entrega, fecha, data, zeit, lieferung, levering, consegna, ora, время`;

export const WORDS: Record<Field, Words> = {
  name: {
    sure: `name, nom, nombre, nome, bezeichnung, naam, nazwa, ragione sociale, raison sociale, razón social,
       название, наименование, имя, назва, اسم, الاسم, نام,
      isim, nama, jina, नाम, 名称, 名稱, 名前, 地名, 施設名, 이름, 명칭`,
    likely: `village, store, shop, site, place, stop, customer, client, facility, market, town, city,
      settlement, locality, community, camp, shelter, school, hospital, location, label, title,
      company, outlet, branch, firma, klant, winkel, negozio,
      localité, lieu, magasin, ville, localidad, comunidad, aldea, pueblo, tienda, cliente, lugar,
      localidade, aldeia, loja, ort, dorf, kunde, filiale, село, деревня, пункт, магазин, قرية, القرية,
      روستا, köy, desa, kijiji, गांव, 村, 门店, 店舗, 避難所, 마을`,
    alone: 'ad, adı',
    tag: /^#loc(?!.*(code|id|type))|^#\w+.*\+name/,
  },
  id: {
    sure: 'id, identifier, identifiant, identificador, pcode, p code, идентификатор, 编号, 編號',
    likely: `code, ref, reference, código, код, رمز, الرمز, kod, kode, コード, customer no, customer nr, customer number,
      client no, client number, account, account no, store no, store number, shop no, shop number, site no,
      site number, stop no, stop number, n° client, no client, numéro client, número de cliente, kundennummer, kunden nr,
      kd nr, cód, debiteur, klantnummer, klant nr, codice, outlet no, branch no`,
    alone: 'no, nr, n°, num, number, key, fid, objectid, номер, رقم, 番号, 序号, 번호',
    tag: /^#(loc|adm\d).*(\+code|_id)|^#meta.*\+id/,
  },
  lat: {
    sure: `lat, latitude, latitud, latitudine, lattitude, breite, breitengrad, breedtegraad, szerokość geograficzna,
      широта, خط العرض,
      دائرة العرض, عرض جغرافیایی, enlem, lintang, latitudo, अक्षांश, 纬度, 緯度, 北緯, 위도`,
    alone: 'العرض',
    tag: /^#lat|^#geo.*\+lat/,
  },
  lon: {
    sure: `lon, lng, longitude, longitud, longitudine, längengrad, laengengrad, lengtegraad,
      długość geograficzna, долгота, довгота,
      خط الطول, طول جغرافیایی, boylam, bujur, longitudo, देशांतर, 经度, 經度, 経度, 東経, 경도`,
    likely: 'long',
    alone: 'länge, الطول',
    tag: /^#lon|^#geo.*\+lon/,
  },
  position: {
    sure: `coordinates, coordinate, coords, lat lon, lat long, lat lng, latlon, latlng, latlong, lon lat,
      lng lat, long lat, lonlat, latitude longitude, longitude latitude, wkt, geometry, geom, gps,
      geopoint, mgrs, grid ref, grid reference, plus code,
      open location code, map link, maps link, google maps, coordonnées, coordenadas, koordinaten, координаты, الإحداثيات, koordinat, 坐标, 座標, 좌표`,
    likely:
      'position, location, point, posición, ubicación, localisation, localização, الموقع, 位置, map, link, grid, url, utm',
    tag: /^#geo.*\+coord/,
  },
  x: {
    sure: 'x, easting, xcoord, coordx, utmx, utm e, rechtswert, x坐标, x座標',
    alone: 'east, este, e',
  },
  y: {
    sure: 'y, northing, ycoord, coordy, utmy, utm n, hochwert, y坐标, y座標',
    alone: 'north, norte, n',
  },
  crs: {
    sure: 'crs, epsg, srid, utm zone, zone utm, zona utm',
    alone: 'zone, zona, huso, projection',
  },
  address: {
    sure: `address, addr, street, adresse, rue, dirección, domicilio, calle, endereço, morada, rua, adreça, carrer,
      straße, strasse, anschrift, straat, adres, osoite, indirizzo, адрес, العنوان, عنوان, alamat, 住所, 所在地, 地址, 주소`,
  },
  weight: {
    sure: `weight, urgency, urgence, urgencia, الإلحاح, crut, lrut, loss rate, casualty rate, poids, pondération, peso, gewicht, gewichtung, вес,
      вага, الوزن, وزن, ağırlık, bobot, 权重, 權重, 重み, 가중치`,
    likely: `households, families, hh, injured, casualties, deaths, ménages, familles, blessés, heridos, familias,
      hogares`,
    alone: 'w, score',
    tag: /^#(population|affected|inneed|targeted).*\+(hh|killed|injured)/,
  },
  people: {
    likely: `population, pop, people, persons, individuals, ind, inhabitants, residents, affected, in need,
      beneficiaries, evacuees, displaced, idp, idps, refugees, migrants, returnees, census, habitants, personnes,
      bénéficiaires, déplacés, población, habitantes, personas, afectados, população, pessoas, einwohner,
      bevölkerung, abitanti, popolazione, inwoners, население, жителей, численность, населення, السكان, سكان, جمعیت, nüfus, penduduk, jiwa, watu,
      जनसंख्या, 人口, 人数, 人數, 避難者, 인구`,
    tag: /^#(population|affected|inneed|targeted|people_num|aff_num)(?!.*\+(hh|killed|injured))/,
  },
  priority: {
    sure: `priority, prio, urgency, severity, priorité, urgence, gravité, sévérité, prioridad, urgencia, gravedad,
      severidad, prioridade, priorità, urgenza, priorität, dringlichkeit, prioriteit, urgentie, priorytet, приоритет,
      срочность, пріоритет, الأولوية, اولویت, öncelik, prioritas, प्राथमिकता, 优先级, 優先度, 우선순위`,
    likely: 'importance, triage, criticality, need level, level of need, ipc phase',
    alone: 'rank, ranking, rang, rango, urgent, urgente',
    tag: /^#(severity|priority)/,
  },
  value: {
    sure: 'value, worth, valeur, valor, wert, warenwert, betrag, bedrag, montant, importe, importo, стоимость, القيمة',
    alone: 'total, line total, order total, total price, amount, sales',
    beside:
      'order, goods, line, total, net, gross, of, in, de, la, du, commande, pedido, ht, ttc, netto, eur, euro, euros, usd, gbp',
  },
  spoilage: {
    sure: 'spoilage, spoils, perishability, dépréciation, merma, deterioro',
    beside: 'rate, per, an, hourly, taux, de, par, tasa, por',
  },
  type: {
    sure: 'type, kind, role, category, depot, tipo, typ, тип, النوع, نوع, tür, jenis, 类型, 種別, 種類, 유형',
    tag: /^#loc.*type/,
  },
  demand: {
    sure: 'demand, demande, demanda, bedarf, спрос, потребность, الطلب, talep, permintaan, 需求, 需要, 수요',
    likely: `load, quantity, qty, amount, needed, quantité, qté, besoin, charge, cantidad, carga, quantidade, menge,
      quantità, aantal, количество, груз, الكمية, miktar, 数量`,
    alone: 'units, volume, drop, drop off',
  },
  pickup: {
    sure: `pickup, pickups, pick up, collect, collection, empties, empty, returns, take back, vides, retours, reprise,
      collecte, recogida, vacíos, devoluciones, recolha, leergut, الاسترجاع`,
    beside:
      'to, qty, quantity, amount, total, crates, boxes, pallets, kegs, cages, caisses, cajas, envases, emballages, de, à',
  },
  item: {
    sure: 'product, item, article, commodity, produit, producto, artículo, produto, artikel, produkt, товар, المنتج, الصنف',
    alone: 'sku, goods',
    beside: 'name, description, nom, nombre, du, de, del',
  },
  unit: { alone: 'unit, units, uom, unit of measure, unité, unidad, unidade, einheit, الوحدة' },
  temperature: {
    sure: 'temperature, temp, storage, cold chain, conservation, conservación, chilled, refrigerated, frozen, température, temperatura, temperatur',
  },
  needs: {
    sure: 'needs, requires, requirements, equipment, skills, équipement, requisitos, المتطلبات',
  },
  access: {
    sure: 'access, accessibility, accessible by, reached by, reachable by, accès, acceso, acesso, zugang, الوصول',
    alone: 'mode, modes, transport, transport mode',
    beside:
      'type, means, by, of, road, vehicle, site, physical, d, de, voie, moyen, medio, tipo, vía',
    tag: /^#access/,
  },
  serviceMinutes: {
    sure: `service minutes, service time, service duration, stop time, unloading, unload, dwell,
      temps de service, durée de service, déchargement, tiempo de servicio, tempo de serviço, descarga,
      servicezeit, время обслуживания, разгрузка, وقت الخدمة, 服务时间, 作業時間`,
    alone: 'service, servicio, serviço, duration, durée, duración, dauer',
    beside: `${TIME_FILLER}, per, on, duration, average, avg, temps, tiempo, tempo`,
  },
  opensAt: {
    sure: `opens at, opens, open from, opening, earliest, ready time, window start, tw start, not before,
      reopens, reopen, réouverture, time from, ouverture, apertura, abertura, abre, öffnet, öffnung, frühestens, au plus tôt, открытие, وقت الفتح, 开始时间, 開始`,
    likely: 'open, ready',
    alone: 'start, from, after, début, après, desde, inicio, von, ab, van, vanaf, dalle',
    beside: TIME_FILLER,
  },
  dueBy: {
    sure: `due by, due, deadline, open to, open until, closes, closing, latest, window end, tw end,
      not after, time to, deliver by, needed by, required by, no later than, fermeture, échéance, heure limite,
      au plus tard, cierre, cierra, hora límite, prazo, fecho, chiusura, schließt, spätestens, sluiting,
      frist, срок, закрытие, الموعد النهائي, 截止, 期限, 締切, 終了`,
    likely: 'close',
    doubtful: 'latest visit, latest order, latest service',
    alone: 'end, to, until, before, cut off, fin, avant, hasta, fim, bis, tot, alle',
    beside: TIME_FILLER,
  },
  // Their headers are those of the first pair, so `secondPeriod` finds them.
  opensAgainAt: {},
  closesAgainAt: {},
  window: {
    sure: `window, opening hours, opening times, open hours, business hours, receiving hours, delivery hours,
      delivery slot, time slot, créneau, horaires, heures d’ouverture, horario, ventana, janela, zeitfenster,
      working hours, trading hours, operating hours, hours of operation, store hours, shop hours, plage horaire,
      franja horaria, öffnungszeiten, lieferzeit, lieferzeiten, openingstijden, tijdvak, orario, orari,
      godziny otwarcia, часы работы, режим работы, çalışma saatleri, jam buka, 营业时间, 영업시간, ساعات العمل, 时间窗, 営業時間`,
    alone: 'hours, slot, open, opening, time, times, delivery time, availability',
  },
  splittable: {
    sure: 'splittable, several calls, may be split, can be split, قابلة للتجزئة',
    alone: 'split, divisible',
    beside: 'allowed',
  },
  overnight: {
    sure: 'overnight, crews may sleep, nuitée, pernocta, المبيت',
    beside: 'stay, here, allowed',
  },
  skip: { sure: 'skip', alone: 'skipped, exclude', beside: 'today' },
  curve: { sure: 'curve, courbe, curva, kurve, кривая' },
  halfLifeMinutes: {
    sure: 'half life, halflife, demi vie, vida media, meia vida, halbwertszeit, 半衰期',
  },
  order: {
    sure: 'order, order id, commande, pedido, auftrag, заказ, 订单, 注文',
    beside: 'no, nr, number, ref, code, de, numéro, número',
  },
  orderWeight: { sure: 'order weight' },
  pin: { sure: 'pinned, pin vehicle, pinned vehicle, pinned to, assigned vehicle', alone: 'pin' },
  pinPosition: { sure: 'pin position, pinned position' },
  contact: {
    sure: `contact, focal point, interlocuteur, contacto, contato, contatto, referente, kontakt, ansprechpartner,
      contactpersoon, responsable, контакт, جهة الاتصال, 联系人, 担当者`,
    alone: 'manager, attention',
    beside: 'name, person, site, nom, nombre, personne, persona, de, du, à',
    tag: /^#contact(\+name)?$/,
  },
  phone: {
    sure: `phone, telephone, tel, mobile, cell, whatsapp, portable, teléfono, móvil, celular, telefone, telefon,
      telefonnummer, handy, telefoon, telefoonnummer, mobiel, cellulare, телефон, الهاتف, هاتف, simu, 电话, 電話, 전화`,
    likely: 'contact, contacto, contato, kontakt',
    tag: /^#contact.*\+phone/,
  },
  details: {},
  ignore: {},
  notes: {
    sure: `notes, note, instructions, remarques, observations, notas, observaciones, observações,
      remarque, consignes, bemerkung, bemerkungen, notizen, hinweis, hinweise, opmerking, opmerkingen, uwagi,
      примечание, примечания, ملاحظات, notlar, catatan, 备注, 備考, 비고`,
    likely: 'remarks, comment, comments, description, desc, commentaire, comentarios, комментарий',
    alone: 'cmt',
    tag: /^#description/,
  },
  from: {
    sure: 'from, origin, origine, origen, origem, откуда, 起点, 出発地',
    alone: 'source, start, de, desde, départ, von, من, a',
  },
  to: {
    sure: 'to, destination, destino, куда, 终点, 到着地',
    alone: 'target, dest, end, vers, hasta, para, arrivée, nach, إلى, b',
  },
  minutes: {
    sure: 'minutes, travel time, minutos, minuten, fahrzeit, минуты, 分钟, 所要時間',
    likely:
      'time, duration, hours, seconds, min, mins, durée, temps, tiempo, tempo, zeit, время, الوقت, 时间',
  },
  km: {
    sure: 'km, distance, distancia, entfernung, расстояние, المسافة, 距离, 距離',
    likely: 'length, miles',
  },
  oneWay: { sure: 'one way, oneway, directed, sens unique, sentido único, einbahn' },
};

/** A row whose whole id or name is one of these is a depot. */
export const DEPOT_WORDS = `depot, warehouse, entrepôt, depósito, almacén, bodega, armazém, lager, склад,
  مستودع, المستودع, انبار, depo, gudang, ghala, गोदाम, 仓库, 倉庫, 拠点, 창고, distribution centre,
  distribution center`;

/** In a type column, so is a row with one of these. */
export const DEPOT_TYPES = 'hub, base, origin, start, dc';

export const YES_WORDS = 'true, yes, y, x, 1, oui, sí, sim, ja, да, vrai, wahr, verdadero, نعم';
export const NO_WORDS = 'false, no, n, 0, non, não, nein, нет, faux, falsch, falso, لا';

export const TOTAL_WORDS = `total, totals, subtotal, sub total, sum, totaux, somme, totales, suma, soma,
  summe, gesamt, итого, всего, разом, المجموع, الإجمالي, toplam, jumlah, jumla, कुल, 合计, 总计, 合計, 小計, 합계`;

/** Parts of an address that say where the street is. */
export const TOWN_WORDS = `town, city, village, locality, municipality, suburb, location, place, ville, commune, localité,
  ciudad, localidad, municipio, cidade, localidade, ort, stadt, plaats, woonplaats, город, المدينة`;
export const POSTCODE_WORDS =
  'postcode, post code, postal code, postal, zip, zipcode, code postal, código postal, cep, plz, pin code, pincode, kod pocztowy';
export const HOUSE_NUMBER_WORDS =
  'house number, house no, housenumber, street number, street no, hausnummer, hausnr, huisnummer, huisnr, civico';

/** Words that may stand beside a good's name without being part of it. */
export const LOAD_FILLER = `weight, mass, volume, net, gross, total, order, ordered, requested, required, need, needs,
  delivery, deliver, to, of, in, no, number, daily, poids, peso, gewicht, вес, 重量, de, en, nombre, número, commandée,
  pedida, shipment, cargo, brut, bruto, brutto, neto, netto`;

export const NOT_A_LOAD = `stock, inventory, balance, capacity, max, maximum, min, minimum, limit, per, each, unit, average,
  avg, price, cost, value, due, paid, owed, invoice, tax, delivered, received, distributed, sold, last, previous,
  annual, production, capacité, capacidad, prix, precio, existencias`;

export const GOODS_WORDS = `water, food, rice, flour, maize, oil, fuel, diesel, tents, blankets, tarpaulins, tarps, nets,
  medicine, medicines, rations, eau, vivres, riz, tentes, couvertures, bâches, agua, alimentos, arroz, mantas`;

/** A count with one of these is of a part of the people. */
export const PART_WORDS = `under, over, aged, age, years, male, female, men, women, boys, girls, children, infants, elderly,
  adults, disabled, pregnant, m, f, percent, pct, share, new, hommes, femmes, enfants, hombres, mujeres, niños`;

/** With one of these, a figure about people or weight is no count of them and no urgency. */
export const NOT_A_COUNT =
  'density, densité, densidad, growth, change, rank, per, average, avg, limit, max, capacity';

/** A weight with one of these is that of goods, though it names no unit. */
export const OF_GOODS =
  'gross, net, shipment, parcel, cargo, load, brut, bruto, brutto, neto, netto';

/** With one of these, a header says that its numbers are places in a ranking. */
export const RANK_WORDS =
  'rank, ranking, order, triage, rang, ordre, classement, rango, orden, ordem, reihenfolge';

/** With one of these, they are steps of a scale, which may run either way. */
export const STEP_WORDS = 'level, tier, class, category, grade, niveau, nivel, stufe';

/** Codes and numbers that are not a stop's own. */
export const OTHER_CODES =
  'area code, country code, product code, item code, dialling code, access code, tax, vat, device';

/** Columns that survey tools add. Beside one, `start`, `end` and `duration` are the interview's. */
export const SURVEY_WORDS = `uuid, submission, submitted, instance id, device id, deviceid, enumerator, interviewer, interview,
  surveyor, respondent, completion time, enquêteur, enquête, encuestador, encuesta`;

/** With one of these, an opening or a closing time is the day's second. */
export const SECOND_PERIOD_WORDS = `2, second, pm, afternoon, evening, again, reopens, reopen, réouverture, après midi, soir,
  tarde, nachmittag, middag, pomeriggio`;

/** Among order lines, these head the product's name. Anywhere else they head notes. */
export const DESCRIPTION_WORDS = `description, désignation, libellé, descripción, descrição, descrizione, bezeichnung,
  artikelbezeichnung, omschrijving`;

export const DELIVERY_DATE_WORDS = `date, day, delivery date, delivery day, ship date, date de livraison, fecha,
  fecha de entrega, data de entrega, datum, lieferdatum, leverdatum`;

export const STATUS_WORDS = 'status, state, statut, état, estado, stato';
export const CANCELLED_WORDS = `cancelled, canceled, void, annulé, annulée, cancelado, cancelada, anulado, annullato,
  storniert, geannuleerd`;

/** Columns of Soonest's own exports that describe the plan and not the stop. */
export const PLAN_COLUMNS =
  /^(vehicle|sequence|status|day|trip|share|delivered.*|stock.*|hazards|desc|description|items|located|arrival.*|departure|wait.*|legKm|via|roads|loss|reason|likely.*|onTime)$/;
