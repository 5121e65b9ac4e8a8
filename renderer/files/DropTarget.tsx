import { useWindowEvent } from '@mantine/hooks';
import { IconFileImport } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { notify } from '../state';
import classes from './files.module.css';
import { importText, openFile } from './open-file';

const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes('Files') ?? false;

/** Takes a file dropped anywhere on the window, and rows pasted where nothing else wants them. */
export function DropTarget(): ReactNode {
  // Enter and leave fire for every element that the pointer crosses.
  const [depth, setDepth] = useState(0);
  useWindowEvent('dragenter', (event) => hasFiles(event) && setDepth((n) => n + 1));
  useWindowEvent('dragleave', (event) => hasFiles(event) && setDepth((n) => Math.max(0, n - 1)));
  useWindowEvent('dragover', (event) => hasFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    setDepth(0);
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    openFirst([...event.dataTransfer!.files]);
  });
  useWindowEvent('paste', (event) => {
    const isTyping =
      event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
    if (event.defaultPrevented || isTyping || document.querySelector('[aria-modal="true"]')) return;
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const files = [...(event.clipboardData?.files ?? [])].filter(
      ({ type }) => !type.startsWith('image/'),
    );
    if (files.length > 0) openFirst(files);
    else if (/[\d\n]/.test(text.trim())) void importText(text);
  });
  if (depth === 0) return null;
  return (
    <div className={classes.drop}>
      <IconFileImport size={48} stroke={1.4} />
      {t('Drop the file to open it')}
    </div>
  );
}

function openFirst(files: File[]): void {
  const file = files.find(({ name }) => /\.shp$/i.test(name)) ?? files[0];
  if (files.length > 1)
    notify(t('Files are opened one at a time: {name} first.', { name: file.name }));
  if (file) void openFile(file);
}
