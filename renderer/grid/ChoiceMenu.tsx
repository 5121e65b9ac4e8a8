import { Menu } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useState, type CSSProperties, type ReactElement } from 'react';
import { t } from '../../src/messages';
import { partsOf } from '../fields/choice-codecs';
import { enter } from './enter';
import { filledWith } from './fill';
import type { Column, Row, Table } from './table';

export interface Choosing {
  column: Column;
  /** They all get the choice. */
  rows: Row[];
  /** What the cell holds. */
  text: string;
  /** The cell's place in the grid's frame. */
  box: CSSProperties;
}

interface Props extends Choosing {
  table: Table;
  onClose(): void;
}

/** A cell's choices. Where several can be made, they are entered together as the menu closes. */
export function ChoiceMenu({ table, column, rows, text, box, onClose }: Props): ReactElement {
  const { choices = [], isList } = column.codec;
  const [chosen, setChosen] = useState(isList ? partsOf(text) : [text]);
  const close = (texts: string[]): void => {
    const entries = filledWith(texts.join(', '), rows, [column]);
    if (texts.join(', ') !== text || !isList)
      enter(table, entries, t('Change “{field}”', { field: column.header }));
    onClose();
  };
  const toggle = (choice: string): void =>
    setChosen(
      chosen.includes(choice) ? chosen.filter((other) => other !== choice) : [...chosen, choice],
    );

  return (
    <Menu
      opened
      onClose={() => (isList ? close(chosen) : onClose())}
      closeOnItemClick={false}
      // Not on a key, or the one that opens it would close it.
      clickOutsideEvents={['mousedown', 'touchstart']}
      position="bottom-start"
      offset={0}
      returnFocus={false}
      transitionProps={{ duration: 0 }}
    >
      <Menu.Target>
        <button
          aria-label={column.header}
          tabIndex={-1}
          style={{ ...box, position: 'absolute', opacity: 0, pointerEvents: 'none' }}
        />
      </Menu.Target>
      <Menu.Dropdown mah="min(300px, 60vh)" style={{ overflowY: 'auto' }}>
        {choices.map((choice) => (
          <Menu.Item
            key={choice}
            py={4}
            renderRoot={(props) => (
              <button
                {...props}
                role={isList ? 'menuitemcheckbox' : 'menuitemradio'}
                aria-checked={chosen.includes(choice)}
              />
            )}
            leftSection={<IconCheck size={14} opacity={chosen.includes(choice) ? 1 : 0} />}
            onClick={() => (isList ? toggle(choice) : close([choice]))}
          >
            {choice}
          </Menu.Item>
        ))}
        {isList && (
          <>
            <Menu.Divider />
            <Menu.Item py={4} fw={600} onClick={() => close(chosen)}>
              {t('Done')}
            </Menu.Item>
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
