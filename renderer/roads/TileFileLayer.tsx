import * as L from 'leaflet';
import { useEffect } from 'react';
import type { MapLibrary } from '../../src/maps/library';
import { api } from '../api';
import { useLeafletMap } from '../map/map-context';

type Tiles = NonNullable<MapLibrary['shownTiles']>;

/** Past this many levels of enlargement a tile is only a blur. */
const OVERZOOM = 4;

class TileFileGrid extends L.GridLayer {
  constructor(private readonly tiles: Tiles) {
    const { minZoom, maxZoom } = tiles;
    super({
      minZoom: minZoom - 2,
      maxZoom: maxZoom + OVERZOOM,
      minNativeZoom: minZoom,
      maxNativeZoom: maxZoom,
      zIndex: 2,
    });
  }

  /** A layer's own zoom range would become the map's. */
  override beforeAdd(): this {
    return this;
  }

  protected override createTile({ x, y, z }: L.Coords, done: L.DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    const draw = async (): Promise<void> => {
      const { bytes } = await api('mapTile', { name: this.tiles.name, zoom: z, column: x, row: y });
      if (!bytes) return;
      const image = await createImageBitmap(new Blob([bytes as BlobPart]));
      Object.assign(canvas, { width: image.width, height: image.height });
      canvas.getContext('2d')!.drawImage(image, 0, 0);
      image.close();
    };
    draw().then(
      () => done(undefined, canvas),
      (error) => done(error, canvas),
    );
    return canvas;
  }
}

export function TileFileLayer({ tiles }: { tiles: Tiles }): null {
  const map = useLeafletMap();
  useEffect(() => {
    const layer = new TileFileGrid(tiles).addTo(map);
    return () => void layer.remove();
  }, [map, tiles]);
  return null;
}
