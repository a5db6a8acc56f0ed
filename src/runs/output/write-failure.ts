import { errorCode, messageOf } from '#errors';

export function isFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error) ?? '');
}

export function causeOf(error: unknown): string {
  if (isFull(error)) return `the disk or your quota is full (${errorCode(error)})`;
  return ['EEXIST', 'ENOTDIR'].includes(errorCode(error) ?? '') ? 'it is not a folder' : messageOf(error);
}
