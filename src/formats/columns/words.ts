import type { Field } from './fields';

// Headers in English, French, Spanish, Portuguese, German, Russian, Ukrainian, Arabic, Persian,
// Turkish, Indonesian, Swahili, Hindi, Chinese, Japanese and Korean. Case and accents are ignored.

export interface Words {
  /** Mean the field, alone or inside a longer header. */
  sure: string;
  /** Likely to mean it, where no column has one of the others. */
  likely?: string;
  /** Mean it only as the whole header. */
  alone?: string;
  /** HXL hashtags with their attributes. */
  tag?: RegExp;
}

export const WORDS: Record<Field, Words> = {
  name: {
    sure: `name, nom, nombre, nome, bezeichnung, название, наименование, имя, назва, اسم, الاسم, نام,
      isim, nama, jina, नाम, 名称, 名稱, 名前, 地名, 施設名, 이름, 명칭`,
    likely: `village, store, shop, site, place, stop, customer, client, facility, market, town, city,
      settlement, locality, community, camp, shelter, school, hospital, location, label, title,
      localité, lieu, magasin, ville, localidad, comunidad, aldea, pueblo, tienda, cliente, lugar,
      localidade, aldeia, loja, ort, dorf, kunde, filiale, село, деревня, пункт, магазин, قرية, القرية,
      روستا, köy, desa, kijiji, गांव, 村, 门店, 店舗, 避難所, 마을`,
    alone: 'ad, adı',
    tag: /^#loc(?!.*(code|id|type))|^#\w+.*\+name/,
  },
  id: {
    sure: 'id, identifier, identifiant, identificador, pcode, p code, идентификатор, 编号, 編號',
    likely: 'code, ref, reference, código, код, رمز, الرمز, kod, kode, コード',
    alone: 'no, nr, n°, num, number, key, fid, objectid, номер, رقم, 番号, 序号, 번호',
    tag: /^#(loc|adm\d).*(\+code|_id)|^#meta.*\+id/,
  },
  lat: {
    sure: `lat, latitude, latitud, latitudine, lattitude, breite, breitengrad, широта, خط العرض,
      دائرة العرض, عرض جغرافیایی, enlem, lintang, latitudo, अक्षांश, 纬度, 緯度, 北緯, 위도`,
    alone: 'العرض',
    tag: /^#lat|^#geo.*\+lat/,
  },
  lon: {
    sure: `lon, lng, longitude, longitud, longitudine, längengrad, laengengrad, долгота, довгота,
      خط الطول, طول جغرافیایی, boylam, bujur, longitudo, देशांतर, 经度, 經度, 経度, 東経, 경도`,
    likely: 'long',
    alone: 'länge, الطول',
    tag: /^#lon|^#geo.*\+lon/,
  },
  position: {
    sure: `coordinates, coordinate, coords, lat lon, lat long, lat lng, latlon, latlng, latlong, lon lat,
      lng lat, long lat, lonlat, latitude longitude, longitude latitude, wkt, geometry, geom, gps,
      geopoint, coordonnées, coordenadas, koordinaten, координаты, الإحداثيات, koordinat, 坐标, 座標, 좌표`,
    likely:
      'position, location, point, posición, ubicación, localisation, localização, الموقع, 位置',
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
  weight: {
    sure: `weight, crut, lrut, priority, urgency, loss rate, casualty rate, poids, priorité, urgence,
      pondération, peso, prioridad, urgencia, prioridade, gewicht, gewichtung, priorität, вес, приоритет,
      вага, الوزن, وزن, الأولوية, ağırlık, öncelik, bobot, prioritas, प्राथमिकता, 权重, 權重, 优先级,
      重み, 優先度, 가중치`,
    likely: `population, pop, people, persons, inhabitants, residents, affected, in need, beneficiaries,
      evacuees, displaced, idps, injured, casualties, deaths, households, families, census, severity, importance,
      habitants, personnes, ménages, blessés, heridos, bénéficiaires, población, habitantes, personas, afectados, familias,
      população, pessoas, einwohner, bevölkerung, население, жителей, численность, населення, السكان,
      سكان, جمعیت, nüfus, penduduk, jiwa, watu, जनसंख्या, 人口, 人数, 人數, 避難者, 인구`,
    alone: 'w, value, valeur, valor, score',
    tag: /^#(population|affected|inneed|targeted|severity|people_num|aff_num)/,
  },
  type: {
    sure: 'type, kind, role, category, depot, tipo, typ, тип, النوع, نوع, tür, jenis, 类型, 種別, 種類, 유형',
    tag: /^#loc.*type/,
  },
  demand: {
    sure: 'demand, demande, demanda, bedarf, спрос, потребность, الطلب, talep, permintaan, 需求, 需要, 수요',
    likely: `load, quantity, qty, amount, needed, pallets, boxes, crates, parcels, quantité, besoin, charge,
      cantidad, carga, quantidade, menge, количество, груз, الكمية, miktar, 数量`,
    alone: 'kg, tonnes, tons, units, volume',
  },
  serviceMinutes: {
    sure: `service minutes, service time, service duration, stop time, unloading, unload, dwell,
      temps de service, durée de service, déchargement, tiempo de servicio, tempo de serviço, descarga,
      servicezeit, время обслуживания, разгрузка, وقت الخدمة, 服务时间, 作業時間`,
    alone: 'service, servicio, serviço, duration, durée, duración, dauer',
  },
  opensAt: {
    sure: `opens at, opens, open from, opening, earliest, ready time, window start, tw start, not before,
      time from, ouverture, apertura, abertura, öffnet, открытие, 开始时间, 開始`,
    alone: 'open, ready, start, start time, from, début, desde, von, ab',
  },
  dueBy: {
    sure: `due by, due, deadline, open to, open until, closes, closing, latest, window end, tw end,
      not after, time to, deliver by, fermeture, échéance, heure limite, cierre, hora límite, prazo,
      frist, срок, закрытие, الموعد النهائي, 截止, 期限, 締切, 終了`,
    alone: 'close, end, end time, to, until, fin, hasta, bis',
  },
  window: {
    sure: 'window, opening hours, delivery slot, créneau, horaires, horario, ventana, janela, zeitfenster, 时间窗',
    alone: 'hours, slot',
  },
  curve: { sure: 'curve, courbe, curva, kurve, кривая' },
  halfLifeMinutes: {
    sure: 'half life, halflife, demi vie, vida media, meia vida, halbwertszeit, 半衰期',
  },
  order: { sure: 'order, order id, commande, pedido, auftrag, заказ, 订单, 注文' },
  orderWeight: { sure: 'order weight' },
  pin: { sure: 'pinned, pin vehicle, pinned vehicle, pinned to, assigned vehicle', alone: 'pin' },
  pinPosition: { sure: 'pin position, pinned position' },
  notes: {
    sure: `notes, note, instructions, remarques, observations, notas, observaciones, observações,
      bemerkung, bemerkungen, notizen, примечание, примечания, ملاحظات, notlar, catatan, 备注, 備考, 비고`,
    likely: 'remarks, comment, comments, description, desc, commentaire, comentarios, комментарий',
    alone: 'cmt, address, adresse, dirección, endereço, адрес, 住所, 地址',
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

export const YES_WORDS = 'true, yes, y, x, 1, oui, sí, sim, ja, да, vrai, wahr, verdadero';
export const NO_WORDS = 'false, no, n, 0, non, não, nein, нет, faux, falsch, falso';

export const TOTAL_WORDS = `total, totals, subtotal, sub total, sum, totaux, somme, totales, suma, soma,
  summe, gesamt, итого, всего, разом, المجموع, الإجمالي, toplam, jumlah, jumla, कुल, 合计, 总计, 合計, 小計, 합계`;
