import type { Stored } from '@covey/storage'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { Code } from '../../data/operations/codes.ts'
import type { Request } from './request.ts'

/** A request as it arrives. In a procedure call, the key is the procedure's name. */
export interface IncomingRequest {
  readonly id: number
  readonly code: number
  readonly table: number
  readonly partition: number
  readonly key: string
  readonly args: Stored | undefined
}

export function writeRequest(writer: ByteWriter, request: Request, table: number): void {
  writer.uint(request.id)
  writer.u8(request.operation?.code ?? Code.call)
  writer.uint(table)
  writer.uint(request.partition)
  writer.string(request.key)
  writer.stored(request.args)
}

export function readRequest(reader: ByteReader): IncomingRequest {
  return {
    id: reader.uint(),
    code: reader.u8(),
    table: reader.uint(),
    partition: reader.uint(),
    key: reader.string(),
    args: reader.stored(),
  }
}
