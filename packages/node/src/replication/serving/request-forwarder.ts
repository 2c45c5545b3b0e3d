import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { AliveCheck } from '../../cluster/links/paths.ts'
import { isRemembered, type Operation } from '../../data/operations/operation.ts'
import { failedReply, NOT_RUN, type Reply, ReplyStatus, STRANGER } from '../requests/replies.ts'
import type { Requester } from '../requests/requester.ts'
import { FORWARD, type ForwardedRequest, packForwarded, unpackReply } from './forwarded-request.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'view'>

type Misrouted = Omit<ForwardedRequest, 'toMemberId'>

/**
 * Compat 0.1: its clients route as if there were no zones. They find the owner, but may read from a member that has no
 * copy, and after the owner's death they mistake its successor until the handoff ends. The member that they ask passes
 * the request on under the client's own id, so that receipts and leases work as if it had gone there directly.
 */
export class RequestForwarder {
  readonly #context: Context
  readonly #requester: Requester
  readonly #liveness: AliveCheck

  constructor(context: Context, requester: Requester, liveness: AliveCheck) {
    this.#context = context
    this.#requester = requester
    this.#liveness = liveness
  }

  /** For a request that was sent under this member's layout. */
  isMisrouted({ mode }: Operation, table: number, partition: number): boolean {
    const { view } = this.#context
    const { heldHere, holders } = view.route(table, partition)
    return mode === 'read' ? !heldHere : holders[0] !== view.me
  }

  /** Rejects only once this member has stopped. */
  async forward(operation: Operation, request: Misrouted): Promise<Reply> {
    const { holders } = this.#context.view.route(request.table, request.partition)
    if (isRemembered(operation)) return this.#askUntilKnown(holders[0] as Member, operation, request)
    const suspect = ({ memberId }: Member) => Number(!this.#liveness.isAlive(memberId))
    const able = operation.mode === 'read' ? holders : holders.slice(0, 1)
    for (const holder of able.toSorted((a, b) => suspect(a) - suspect(b))) {
      const reply = await this.#ask(holder, request).catch(() => NOT_RUN)
      if (isAnswer(reply)) return reply
    }
    return NOT_RUN
  }

  /** Only the owner can tell whether a try whose reply was lost has run, so it is asked while it is a member. */
  async #askUntilKnown(owner: Member, { mode }: Operation, request: Misrouted): Promise<Reply> {
    const context = this.#context
    const deadlineMs = context.runtime.now() + context.settings.timeoutMs
    let mayHaveRun = false
    while (context.view.members.has(owner.memberId) && context.runtime.now() < deadlineMs) {
      const reply = await this.#ask(owner, request).catch((thrown) => {
        mayHaveRun ||= toCoveyError(thrown).code !== 'UNAVAILABLE'
        return STRANGER
      })
      if (reply.status !== ReplyStatus.stranger) return reply
      await context.conditions.pause(TICK_MS)
    }
    if (mode !== 'once' || !mayHaveRun) return NOT_RUN
    const message = 'the operation may or may not have run: its owner did not answer'
    return failedReply(new CoveyError('OUTCOME_UNKNOWN', message))
  }

  async #ask(member: Member, request: Misrouted): Promise<Reply> {
    const { view, settings } = this.#context
    if (!view.members.has(member.memberId)) return STRANGER
    const args = packForwarded({ ...request, toMemberId: member.memberId })
    const reply = await this.#requester.call(member, FORWARD, args, settings.timeoutMs, undefined)
    return unpackReply(reply as Uint8Array)
  }
}

function isAnswer({ status }: Reply): boolean {
  return status === ReplyStatus.done || status === ReplyStatus.failed
}
